/*
 * The sparse solver: shift-invert Lanczos about zero.
 *
 * With P K P' = L L', the symmetric operator A = inv(L) P M P' inv(L') has the eigenvalues
 * 1 / omega^2, and an eigenvector u gives the shape P' inv(L') u. The lowest modes are its largest
 * eigenvalues, and massless DOFs only add zeros, so M need not be definite.
 */
#ifndef MODECOMB_SPARSE_H
#define MODECOMB_SPARSE_H

#include <cholmod.h>
#include <stddef.h>
#include <stdio.h>

#include "modecomb_solver.h"

/* Writes a message, and evaluates to the status. */
#define REPORT(status, message, ...) (snprintf(message, MODECOMB_MESSAGE_SIZE, __VA_ARGS__), status)
#define OUT_OF_MEMORY(message) \
  REPORT(MODECOMB_FAILURE, message, "the sparse solver ran out of memory: keep fewer modes")

/* K and M. */
typedef struct pencil {
  size_t size;
  size_t dofs_with_mass;
  cholmod_common common;
  cholmod_factor *stiffness;
  cholmod_sparse *mass;
  cholmod_dense *work[4];
  double *loads;        /* M times the influence vectors: 3 by size */
  double *statics;      /* the displacements under those loads */
  double total_mass[3];
} pencil;

typedef struct mode {
  double eigenvalue; /* 1 / omega^2 */
  double participation[3];
  double *vector; /* a unit eigenvector of A during the search, and the shape after it */
} mode;

typedef struct mode_list {
  size_t count;
  mode *items;
} mode_list;

/* pencil.c. Close a pencil even if opening it failed. */
int32_t pencil_open(pencil *p, const char *folder, char *message);
void pencil_close(pencil *p);
/* Replaces x by A x. These two return 0 when out of memory. */
int pencil_apply(pencil *p, double *x);
/* Replaces u by P' inv(L') u. */
int pencil_shape(pencil *p, double *u);

/*
 * lanczos.c. Appends up to `wanted` eigenvectors that are not in the list yet, and none once there
 * are no more. The largest remaining eigenvalue is always among them; its repeats may not be.
 */
int32_t lanczos_extend(pencil *p, mode_list *found, size_t wanted, char *message);

/* search.c. Finds the lowest modes, with none missing, as mass-normalised shapes. */
int32_t search_modes(pencil *p, const modecomb_request *request, mode_list *found, char *message);

/* Four sums run side by side, so that each addition need not wait for the last. */
static inline double dot(size_t size, const double *a, const double *b) {
  double sum[4] = {0, 0, 0, 0};
  size_t i = 0;
  for (; i + 4 <= size; i += 4) {
    for (size_t k = 0; k < 4; k++) sum[k] += a[i + k] * b[i + k];
  }
  for (; i < size; i++) sum[0] += a[i] * b[i];
  return (sum[0] + sum[1]) + (sum[2] + sum[3]);
}

#endif
