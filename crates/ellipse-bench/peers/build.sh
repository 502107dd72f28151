#!/usr/bin/env bash
# Builds the peers' adapters into target/peers, where ellipse-bench looks for them.
#
# usage: build.sh [occt] [lib2geom] [cgal] [cgal_regions]      (all by default; CGAL takes a few minutes)
set -euo pipefail

sources=$(cd "$(dirname "$0")" && pwd)
output=${ELLIPSE_PEERS:-${CARGO_TARGET_DIR:-$sources/../../../target}/peers}
mkdir -p "$output"
[ $# -gt 0 ] || set -- occt lib2geom cgal cgal_regions

status=0
for peer in "$@"; do
    case $peer in
    occt)
        packages="libocct-modeling-algorithms-dev libocct-modeling-data-dev"
        flags=(-isystem /usr/include/opencascade -lTKGeomAlgo -lTKGeomBase -lTKG2d -lTKMath -lTKernel)
        ;;
    lib2geom)
        packages="lib2geom-dev libboost-dev pkg-config"
        read -ra flags <<<"$(pkg-config --cflags --libs 2geom 2>/dev/null)"
        ;;
    cgal | cgal_regions)
        packages=libcgal-dev
        flags=(-lmpfr -lgmp)
        ;;
    *)
        echo "unknown peer '$peer': choose from occt, lib2geom, cgal, cgal_regions" >&2
        exit 2
        ;;
    esac
    echo "building $peer" >&2
    if ! "${CXX:-g++}" -std=c++17 -O2 -DNDEBUG -o "$output/$peer" "$sources/$peer.cpp" "${flags[@]}"; then
        echo "$peer was not built; on Debian it needs: apt-get install g++ $packages" >&2
        status=1
    fi
done
exit $status
