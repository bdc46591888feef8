#include <stdio.h>
#include "exported.h"
#include "exported.h"

static void hex(const char *text) {
    for (; *text; text++) printf("%02x", (unsigned char) *text);
    printf("\n");
}

int main(void) {
    hex(TEXT);
    hex(PARAGRAPH);
    hex(EMPTY);
    for (int i = 0; i < 3; i++) hex(LABELS[i]);
    printf("%d\n%lld\n%lld\n%s\n", GRID_N, BIG, LEAST, FAST ? "true" : "false");
    printf("%.17g\n%.17g\n", GRID_STEP, GRID_WIDTH);
    for (int i = 0; i < 6; i++) printf("%.17g\n", DOUBLES[i]);
    for (int i = 0; i < 2; i++) for (int j = 0; j < 3; j++) printf("%d\n", MATRIX[i][j]);
    for (int i = 0; i < 2; i++) for (int j = 0; j < 3; j++) for (int k = 0; k < 2; k++) printf("%d\n", CUBE[i][j][k]);
    return 0;
}
