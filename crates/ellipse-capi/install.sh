#!/usr/bin/env bash
# Builds the C libraries and installs them with their header, pkg-config file and CMake package.
set -euo pipefail

usage="usage: $0 [--debug] PREFIX"
profile=release directory=release
if [[ ${1-} == --debug ]]; then
    profile=dev directory=debug
    shift
fi
case "$#:${1-}" in
1:-h | 1:--help) echo "$usage" && exit ;;
1:[!-]*) prefix=$1 ;;
*) echo "$usage" >&2 && exit 2 ;;
esac

crate=$(dirname "$0")
manifest=(--manifest-path "$crate/Cargo.toml" --locked)
log=$(mktemp)
trap 'rm -f "$log"' EXIT
cargo rustc "${manifest[@]}" --lib --profile $profile --color never -- --print native-static-libs 2>&1 | tee "$log" >&2

system_libs=$(sed -n 's/^note: native-static-libs: //p' "$log")
target=$(cargo metadata "${manifest[@]}" --no-deps --format-version 1 | sed 's/.*"target_directory":"\([^"]*\)".*/\1/')
version=$(cargo pkgid "${manifest[@]}" | sed 's/.*[#@]//')
[[ $(uname) == Darwin ]] && shared=dylib || shared=so

mkdir -p "$prefix/include" "$prefix/lib/pkgconfig" "$prefix/lib/cmake/ellipse"
install -m 644 "$crate/include/ellipse.h" "$prefix/include"
install -m 644 "$target/$directory/libellipse_capi.a" "$prefix/lib"
install -m 755 "$target/$directory/libellipse_capi.$shared" "$prefix/lib"
for file in pkgconfig/ellipse.pc cmake/ellipse/ellipseConfig{,Version}.cmake; do
    sed "s/@VERSION@/$version/; s/@SHARED@/$shared/; s|@SYSTEM_LIBS@|$system_libs|" "$crate/${file##*/}.in" >"$prefix/lib/$file"
done
echo "installed ellipse $version in $prefix"
