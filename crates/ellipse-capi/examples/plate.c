#include <ellipse.h>
#include <stdio.h>

/* A plate with a slot, and the path of a cutter of radius 1 round it. */
int main(void) {
    const ek_vertex vertices[] = {{0, 0, 0},  {40, 0, 0},  {40, 20, 0}, {0, 20, 0},
                                  {10, 7, 0}, {30, 7, 1}, {30, 13, 0}, {10, 13, 1}};
    const size_t sizes[] = {4, 4};
    ek_region *plate = NULL, *path = NULL;
    ek_edge edges[16];
    size_t count = 0;

    ek_status status = ek_region_from_bulges(vertices, sizes, 2, EK_FILL_EVEN_ODD, &plate);
    if (status == EK_OK) status = ek_region_offset(plate, 1, EK_JOIN_ROUND, 1e-6, &path);
    if (status == EK_OK) status = ek_region_edges(path, edges, 16, &count);
    ek_region_free(plate);
    ek_region_free(path);
    if (status != EK_OK) {
        fprintf(stderr, "%s\n", ek_status_message(status));
        return 1;
    }
    for (size_t i = 0; i < count; i++)
        printf("loop %zu: (%g, %g) bulge %g\n", edges[i].loop_index, edges[i].start.x, edges[i].start.y, edges[i].bulge);
    return 0;
}
