// In C, because the library's headers are not C++. Declared in peers.hpp.
#include <planarity/graph.h>
#include <stdbool.h>
#include <string.h>

static graphP new_graph(int n) {
  graphP graph = gp_New();
  gp_EnsureArcCapacity(graph, n * (n - 1));
  gp_InitGraph(graph, n);
  return graph;
}

// One graph structure serves the whole stream.
size_t count_by_boyer(const char* lines, int n, bool verifies) {
  graphP graph = new_graph(n);
  graphP original = new_graph(n);
  size_t count = 0;
  for (; *lines != '\0'; lines = strchr(lines, '\n') + 1) {
    gp_ReinitializeGraph(graph);
    int bit = 0;
    for (int v = 1; v < n; ++v) {
      for (int u = 0; u < v; ++u, ++bit) {
        if ((lines[1 + bit / 6] - 63) >> (5 - bit % 6) & 1) gp_AddEdge(graph, u + 1, 0, v + 1, 0);
      }
    }
    if (verifies) gp_CopyGraph(original, graph);
    const int result = gp_Embed(graph, EMBEDFLAGS_OUTERPLANAR);
    const bool stands = !verifies || gp_TestEmbedResultIntegrity(graph, original, result) == result;
    if (stands && result == OK) ++count;
  }
  gp_Free(&graph);
  gp_Free(&original);
  return count;
}
