/* One run of ARPACK on A, with the modes already found projected out. */
#include <arpack.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sparse.h"

#define TOLERANCE 1e-13
#define MOST_RESTARTS 1000
#define POWER_STEPS 4
/* Eigenvalues this far below a run's largest are left to a later run, which has their own scale. */
#define RUN_RANGE 1e-4
/* Below this share of the first eigenvalue, a mode cannot be told from a massless DOF. */
#define MASSLESS 1e-14

/*
 * ARPACK sees I + A / scale, padded with rows of the identity. The shift lets eigenvalues of zero
 * converge, and the padding lets it find all modes of a small model.
 */
typedef struct run {
  a_int size, wanted, basis_size, work_size;
  double scale;
  double *start, *basis, *exchange, *work, *values;
  a_int *select;
  a_int iparam[11], ipntr[14];
} run;

static void project_out(size_t size, const mode_list *found, double *x) {
  for (size_t j = 0; j < found->count; j++) {
    const double *u = found->items[j].vector;
    double share = dot(size, u, x);
    for (size_t i = 0; i < size; i++) x[i] -= share * u[i];
  }
}

static int apply_deflated(pencil *p, const mode_list *found, double *x) {
  project_out(p->size, found, x);
  if (!pencil_apply(p, x)) return 0;
  project_out(p->size, found, x);
  return 1;
}

static double normalise(size_t size, double *x) {
  double norm = sqrt(dot(size, x, x));
  for (size_t i = 0; norm > 0 && i < size; i++) x[i] /= norm;
  return norm;
}

/* Starts from a seeded random vector. A few power steps give the largest eigenvalue's size. */
static int prepare(pencil *p, const mode_list *found, run *r) {
  uint64_t state = 0x9e3779b97f4a7c15u * (found->count + 1);
  for (size_t i = 0; i < p->size; i++) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    r->start[i] = r->exchange[i] = (double)(state >> 11) / 0x1p52 - 1;
  }
  for (int step = 0; step < POWER_STEPS; step++) {
    if (!apply_deflated(p, found, r->exchange)) return 0;
    r->scale = normalise(p->size, r->exchange);
  }
  return 1;
}

static int32_t iterate(pencil *p, const mode_list *found, run *r, char *message) {
  a_int request = 0, info = 1;
  r->iparam[0] = r->iparam[3] = r->iparam[6] = 1; /* exact shifts, one vector a step, standard form */
  r->iparam[2] = MOST_RESTARTS;
  for (;;) {
    dsaupd_c(&request, "I", r->size, "LA", r->wanted, TOLERANCE, r->start, r->basis_size, r->basis,
             r->size, r->iparam, r->ipntr, r->exchange, r->work, r->work_size, &info);
    if (abs(request) != 1) break;
    const double *x = r->exchange + r->ipntr[0] - 1;
    double *y = memcpy(r->exchange + r->ipntr[1] - 1, x, r->size * sizeof *x);
    if (!apply_deflated(p, found, y)) return OUT_OF_MEMORY(message);
    for (size_t i = 0; i < p->size; i++) y[i] = x[i] + y[i] / r->scale;
  }
  if (info == 0) {
    dseupd_c(1, "A", r->select, r->values, r->basis, r->size, 0, "I", r->size, "LA", r->wanted,
             TOLERANCE, r->start, r->basis_size, r->basis, r->size, r->iparam, r->ipntr,
             r->exchange, r->work, r->work_size, &info);
  }
  if (info != 0 || r->iparam[4] < r->wanted) {
    return REPORT(MODECOMB_FAILURE, message, "ARPACK did not converge after mode %zu (its status is %d)",
                  found->count, (int)info);
  }
  return MODECOMB_OK;
}

static int32_t collect(pencil *p, mode_list *found, const run *r, double least, char *message) {
  mode *items = realloc(found->items, (found->count + r->wanted) * sizeof *items);
  if (!items) return OUT_OF_MEMORY(message);
  found->items = items;
  for (a_int j = 0; j < r->wanted; j++) least = fmax(least, RUN_RANGE * (r->values[j] - 1) * r->scale);
  for (a_int j = 0; j < r->wanted; j++) {
    double eigenvalue = (r->values[j] - 1) * r->scale;
    if (eigenvalue > least) {
      double *u = malloc(p->size * sizeof *u);
      if (!u) return OUT_OF_MEMORY(message);
      project_out(p->size, found, memcpy(u, r->basis + (size_t)j * r->size, p->size * sizeof *u));
      normalise(p->size, u);
      items[found->count++] = (mode){.eigenvalue = eigenvalue, .vector = u};
    }
  }
  return MODECOMB_OK;
}

int32_t lanczos_extend(pencil *p, mode_list *found, size_t wanted, char *message) {
  size_t left = p->dofs_with_mass - found->count;
  if (left == 0) return MODECOMB_OK;
  run r = {.wanted = (a_int)(wanted < left ? wanted : left)};
  r.basis_size = r.wanted + r.wanted / 2 + 24;
  r.size = (a_int)p->size + r.basis_size;
  r.work_size = r.basis_size * (r.basis_size + 8);
  if ((double)r.size * r.basis_size > INT_MAX) return OUT_OF_MEMORY(message);
  r.start = calloc(r.size, sizeof *r.start);
  r.basis = calloc((size_t)r.size * r.basis_size, sizeof *r.basis);
  r.exchange = calloc(3 * (size_t)r.size, sizeof *r.exchange);
  r.work = calloc(r.work_size, sizeof *r.work);
  r.values = calloc(r.basis_size, sizeof *r.values);
  r.select = calloc(r.basis_size, sizeof *r.select);

  double least = found->count ? MASSLESS * found->items[0].eigenvalue : 0;
  int32_t status = MODECOMB_OK;
  if (!(r.start && r.basis && r.exchange && r.work && r.values && r.select && prepare(p, found, &r))) {
    status = OUT_OF_MEMORY(message);
  } else if (!isfinite(r.scale) || (r.scale == 0 && found->count == 0)) {
    status = REPORT(MODECOMB_BAD_INPUT, message,
                    "the masses and stiffnesses are too far apart to give a period: check their units");
  } else if (r.scale > least) {
    status = iterate(p, found, &r, message);
    if (!status) status = collect(p, found, &r, least, message);
  }
  free(r.start);
  free(r.basis);
  free(r.exchange);
  free(r.work);
  free(r.values);
  free(r.select);
  return status;
}
