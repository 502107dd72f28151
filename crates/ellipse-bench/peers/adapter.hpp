// The main program of every adapter. Both modes read queries from standard input.
//
//   ADAPTER                  answers each one, as a subject of `ellipse grade`
//   ADAPTER --time SECONDS   prints {"ns": mean time of a query, "pairs": how many were timed}
#pragma once

#include <chrono>
#include <cmath>
#include <cstdio>
#include <iostream>

#include "query.hpp"

struct Answer {
    struct Point {
        double x, y;
    };
    std::array<Point, 16> points;
    std::size_t count = 0;
    bool equal = false;
    const char* error = nullptr;

    void add(double x, double y) {
        if (count < points.size()) points[count++] = {x, y};
    }
};

template <class Solver>
void solve(Solver& solver, const Query& query, Answer& answer) {
    try {
        solver(query, answer);
    } catch (...) {
        answer.error = "the library threw an exception";
    }
}

inline void print_members(const Answer& answer) {
    if (answer.error) {
        std::printf("\"error\":\"%s\"", answer.error);
        return;
    }
    std::printf("%s\"points\":[", answer.equal ? "\"relation\":\"equal\"," : "");
    for (std::size_t i = 0; i < answer.count; ++i) {
        const Answer::Point& point = answer.points[i];
        std::printf("%s", i ? "," : "");
        if (std::isfinite(point.x) && std::isfinite(point.y)) {
            std::printf("{\"x\":%.17g,\"y\":%.17g}", point.x, point.y);
        } else {
            std::printf("{\"x\":null,\"y\":null}");
        }
    }
    std::printf("]");
}

template <class Solver>
void answer_queries(Solver& solver) {
    for (std::string text; std::getline(std::cin, text);) {
        const std::string id = member(text, "id");
        Answer answer;
        const auto query = parse_query(text);
        if (query) solve(solver, *query, answer);
        std::printf("{\"id\":%s,", id.empty() ? "null" : id.c_str());
        if (query) {
            print_members(answer);
        } else {
            std::printf("\"unsupported\":true");
        }
        std::printf("}\n");
        std::fflush(stdout);
    }
}

// The statistic of src/timing.rs: cut the queries into short blocks, run through all of them
// several times, and add up each block's best time.
template <class Work>
void time_items(std::size_t count, bool only_once, double budget, Work work) {
    constexpr double block_seconds = 200e-6;
    const int least_passes = only_once ? 1 : 3, most_passes = only_once ? 1 : 50;
    const auto now = [] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
    };
    struct Block {
        std::size_t start, end;
        double best;
    };
    const auto run = [&](std::size_t start, std::size_t end) {
        const double before = now();
        for (std::size_t i = start; i < end; ++i) work(i);
        return now() - before;
    };

    const double began = now();
    std::vector<Block> blocks;
    std::size_t done = 0;
    for (std::size_t size = 1; done < count && now() - began < budget / least_passes;) {
        const std::size_t end = std::min(done + size, count);
        blocks.push_back({done, end, run(done, end)});
        if (blocks.back().best < block_seconds / 2) size *= 2;
        done = end;
    }
    for (int pass = 1; pass < most_passes && (pass < least_passes || now() - began < budget); ++pass) {
        for (Block& block : blocks) block.best = std::min(block.best, run(block.start, block.end));
    }
    double total = 0;
    for (const Block& block : blocks) total += block.best;
    std::printf("{\"ns\":%.1f,\"pairs\":%zu}\n", done ? total * 1e9 / done : 0.0, done);
}

template <class Solver>
void time_queries(Solver& solver, double budget) {
    std::vector<Query> queries;
    for (std::string text; std::getline(std::cin, text);) {
        if (const auto query = parse_query(text)) queries.push_back(*query);
    }
    time_items(queries.size(), Solver::remembers_queries, budget, [&](std::size_t i) {
        Answer answer;
        solve(solver, queries[i], answer);
        asm volatile("" : : "r"(&answer) : "memory");  // the answer counts as used
    });
}

template <class Solver>
int run_adapter(int argc, char** argv) {
    Solver solver;
    if (argc == 1) {
        answer_queries(solver);
    } else if (argc == 3 && std::string(argv[1]) == "--time" && std::atof(argv[2]) > 0) {
        time_queries(solver, std::atof(argv[2]));
    } else {
        std::cerr << "usage: " << argv[0] << " [--time SECONDS] < QUERIES\n";
        return 2;
    }
    return 0;
}
