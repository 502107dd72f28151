# cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build && ctest --test-dir build
cmake_minimum_required(VERSION 3.20)
project(ellipse_examples C CXX)

find_package(ellipse 0.1 REQUIRED)

add_executable(points points.c)
target_compile_features(points PRIVATE c_std_99)
target_link_libraries(points PRIVATE ellipse::ellipse)

add_executable(plate plate.c)
target_compile_features(plate PRIVATE c_std_99)
target_link_libraries(plate PRIVATE ellipse::ellipse)

add_executable(contacts contacts.cpp)
target_compile_features(contacts PRIVATE cxx_std_11)
target_link_libraries(contacts PRIVATE ellipse::static)

enable_testing()
add_test(NAME points COMMAND points)
set_tests_properties(points PROPERTIES PASS_REGULAR_EXPRESSION "\\(0, 5\\) multiplicity 2")
add_test(NAME plate COMMAND plate)
set_tests_properties(plate PROPERTIES PASS_REGULAR_EXPRESSION "loop 1: \\(10, 8\\) bulge -1")
add_test(NAME contacts COMMAND contacts)
set_tests_properties(contacts PROPERTIES PASS_REGULAR_EXPRESSION "^touch at \\(1, 0\\), gap 1e-10\n$")
