/* Reads and factorises the matrices, with CHOLMOD. */
#include <stdlib.h>
#include <string.h>

#include "sparse.h"

/* What rounding a singular mass matrix to six digits can take from its eigenvalues. */
#define MASS_ROUNDING 1e-5

static cholmod_sparse *read_matrix(pencil *p, const char *folder, const char *name) {
  char path[4096];
  if (snprintf(path, sizeof path, "%s/%s", folder, name) >= (int)sizeof path) return NULL;
  FILE *file = fopen(path, "r");
  if (!file) return NULL;
  cholmod_sparse *matrix = cholmod_read_sparse(file, &p->common);
  fclose(file);
  return matrix;
}

/* A view of a vector, which CHOLMOD neither copies nor frees. */
static cholmod_dense column(size_t size, double *values) {
  return (cholmod_dense){.nrow = size, .ncol = 1, .nzmax = size, .d = size, .x = values,
                         .xtype = CHOLMOD_REAL, .dtype = CHOLMOD_DOUBLE};
}

static int solve(pencil *p, int system, double *x) {
  cholmod_dense given = column(p->size, x);
  if (!cholmod_solve2(system, p->stiffness, &given, NULL, &p->work[0], NULL, &p->work[1],
                      &p->work[2], &p->common)) {
    return 0;
  }
  memcpy(x, p->work[0]->x, p->size * sizeof *x);
  return 1;
}

static int multiply_by_mass(pencil *p, double *x) {
  double one[2] = {1, 0}, zero[2] = {0, 0};
  cholmod_dense given = column(p->size, x);
  if (!cholmod_sdmult(p->mass, 0, one, zero, &given, p->work[3], &p->common)) return 0;
  memcpy(x, p->work[3]->x, p->size * sizeof *x);
  return 1;
}

int pencil_shape(pencil *p, double *u) {
  return solve(p, CHOLMOD_Lt, u) && solve(p, CHOLMOD_Pt, u);
}

int pencil_apply(pencil *p, double *x) {
  return pencil_shape(p, x) && multiply_by_mass(p, x) && solve(p, CHOLMOD_P, x) &&
         solve(p, CHOLMOD_L, x);
}

/* Factorises matrix + shift I, or says at which DOF it has the fault. */
static int32_t factorise(pencil *p, cholmod_sparse *matrix, double shift, cholmod_factor **factor,
                         const char *fault, char *message) {
  double beta[2] = {shift, 0};
  *factor = cholmod_analyze(matrix, &p->common);
  if (!*factor || !cholmod_factorize_p(matrix, beta, NULL, 0, *factor, &p->common)) {
    return REPORT(MODECOMB_FAILURE, message, "the model is too large for the sparse solver's memory");
  }
  if ((*factor)->minor < p->size) {
    const int *order = (*factor)->Perm;
    return REPORT(MODECOMB_BAD_INPUT, message, "at DOF %d, %s", order[(*factor)->minor] + 1, fault);
  }
  return MODECOMB_OK;
}

/* M must be definite once its diagonal, zeros included, is slightly raised. */
static int32_t check_mass(pencil *p, char *message) {
  cholmod_sparse *raised = cholmod_copy_sparse(p->mass, &p->common);
  if (!raised) return OUT_OF_MEMORY(message);
  const int *start = raised->p, *row = raised->i;
  double *value = raised->x;
  for (int j = 0; j < (int)p->size; j++) {
    for (int k = start[j]; k < start[j + 1]; k++) {
      if (row[k] == j && value[k] != 0) {
        value[k] *= 1 + MASS_ROUNDING;
        p->dofs_with_mass++;
      }
    }
  }
  cholmod_factor *factor = NULL;
  int32_t status = factorise(p, raised, 1e-200, &factor,
                             "the mass matrix is not positive semi-definite: some motion has a "
                             "negative mass", message);
  cholmod_free_factor(&factor, &p->common);
  cholmod_free_sparse(&raised, &p->common);
  return status;
}

static int32_t solve_statics(pencil *p, cholmod_sparse *influence, char *message) {
  size_t n = p->size;
  cholmod_dense *dense = cholmod_sparse_to_dense(influence, &p->common);
  p->work[3] = cholmod_zeros(n, 1, CHOLMOD_REAL, &p->common);
  p->loads = malloc(3 * n * sizeof *p->loads);
  p->statics = malloc(3 * n * sizeof *p->statics);
  int ok = dense && p->work[3] && p->loads && p->statics;
  for (size_t k = 0; ok && k < 3; k++) {
    const double *translation = (double *)dense->x + k * n;
    double *load = memcpy(p->loads + k * n, translation, n * sizeof *load);
    ok = multiply_by_mass(p, load) &&
         solve(p, CHOLMOD_A, memcpy(p->statics + k * n, load, n * sizeof *load));
    p->total_mass[k] = dot(n, translation, load);
  }
  cholmod_free_dense(&dense, &p->common);
  return ok ? MODECOMB_OK : OUT_OF_MEMORY(message);
}

int32_t pencil_open(pencil *p, const char *folder, char *message) {
  cholmod_start(&p->common);
  p->common.print = 0;
  /* Solves take one vector at a time, for which a plain L L' is quicker than a supernodal one. */
  p->common.final_asis = 0;
  p->common.final_super = 0;
  p->common.final_resymbol = 1;
  p->common.final_ll = 1;
  cholmod_sparse *stiffness = read_matrix(p, folder, "stiffness.mtx");
  cholmod_sparse *influence = read_matrix(p, folder, "influence.mtx");
  p->mass = read_matrix(p, folder, "mass.mtx");
  int32_t status = MODECOMB_OK;
  if (!stiffness || !influence || !p->mass || !stiffness->stype || !p->mass->stype ||
      p->mass->nrow != stiffness->nrow || influence->nrow != stiffness->nrow || influence->ncol != 3) {
    status = REPORT(MODECOMB_FAILURE, message, "cannot read matrices of one size from %s", folder);
  } else {
    p->size = stiffness->nrow;
  }
  if (!status) status = check_mass(p, message);
  if (!status) {
    status = factorise(p, stiffness, 0, &p->stiffness,
                       "the stiffness matrix is singular or not positive definite: the model is a "
                       "mechanism, lacks supports, or has stiffnesses too far apart to add up", message);
  }
  if (!status) status = solve_statics(p, influence, message);
  cholmod_free_sparse(&stiffness, &p->common);
  cholmod_free_sparse(&influence, &p->common);
  return status;
}

void pencil_close(pencil *p) {
  for (size_t i = 0; i < sizeof p->work / sizeof *p->work; i++) {
    cholmod_free_dense(&p->work[i], &p->common);
  }
  cholmod_free_factor(&p->stiffness, &p->common);
  cholmod_free_sparse(&p->mass, &p->common);
  cholmod_finish(&p->common);
  free(p->loads);
  free(p->statics);
}
