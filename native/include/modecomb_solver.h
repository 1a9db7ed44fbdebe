/*
 * The interface between modecomb and a finite element solver, version 1.
 *
 * A shared library that exports these functions works with `modecomb --solver-library`.
 * modecomb calls them from one thread at a time, in a process of their own.
 *
 *  - The caller owns every buffer, and the library keeps no pointer that it is given.
 *  - Text is UTF-8 and ends in a zero byte. Indices count from 0. Axes are 0, 1, 2 for x, y, z.
 *  - A function returns a MODECOMB_ status. `message` has MODECOMB_MESSAGE_SIZE bytes and arrives
 *    empty. After a failure it says why; after success, any text in it is shown as a warning.
 *  - Responses may be read in any order and more than once, with the same values each time.
 *
 * With r a response's value per unit modal coordinate, its signed peak in mode j under excitation
 * along k is r_j participation_jk Sa / omega_j^2. Time is in seconds.
 */
#ifndef MODECOMB_SOLVER_H
#define MODECOMB_SOLVER_H

#include <stdint.h>

#ifdef _WIN32
#define MODECOMB_EXPORT __declspec(dllexport)
#else
#define MODECOMB_EXPORT __attribute__((visibility("default")))
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define MODECOMB_VERSION 1
#define MODECOMB_MESSAGE_SIZE 1024
#define MODECOMB_NAME_SIZE 128
#define MODECOMB_MOST_MODES 10000

/* Statuses. */
#define MODECOMB_OK 0
#define MODECOMB_BAD_INPUT 1 /* the model is at fault */
#define MODECOMB_FAILURE 2   /* the solver or the system is */

/* `path` is the user's --model, in a format that the library knows. */
#define MODECOMB_FORMAT_OWN 0
/*
 * `path` is a folder of Matrix Market coordinate files: stiffness.mtx and mass.mtx (symmetric,
 * n by n) and influence.mtx (general, n by 3). The library's responses must be the n DOFs'
 * displacements, in order and mass-normalised. Their names are not read.
 */
#define MODECOMB_FORMAT_MATRICES 1

/* Kinds of response. An absolute acceleration has r = shape * omega^2. */
#define MODECOMB_DISPLACEMENT 0
#define MODECOMB_FORCE 1
#define MODECOMB_STRESS 2
#define MODECOMB_ACCELERATION 3
#define MODECOMB_OTHER 4

/* Each library defines this as it likes. */
typedef struct modecomb_model modecomb_model;

typedef struct modecomb_request {
  const char *path;
  const char *options; /* the user's solver-options, or "" */
  double mass_target;  /* if `modes` is 0: the share of the mass to reach along each excited axis */
  int32_t format;      /* a MODECOMB_FORMAT_; refuse one that you do not read */
  int32_t modes;       /* how many of the lowest modes are wanted, or 0 */
  int32_t vertical;    /* the vertical axis, or -1 for the model's own */
  /* The excited axes: bit k for axis k. If 0, the horizontal ones, and the vertical one too where
   * `vertical_excited` is 1. */
  int32_t directions;
  int32_t vertical_excited;
} modecomb_request;

/* It arrives holding the defaults in brackets. */
typedef struct modecomb_info {
  double gravity; /* g in the model's units [0: the user gives the unit of length] */
  double mass[3]; /* the sum of participation^2 over all modes, kept or not [-1: unknown] */
  /* Give more modes than were wanted where you have them: the next one shows modecomb whether a
   * repeated frequency is being split. */
  int32_t modes;
  int32_t responses;
  int32_t vertical;    /* [2] */
  int32_t has_damping; /* [0] */
  int32_t has_static;  /* [0] */
} modecomb_info;

/* Returns MODECOMB_VERSION. It is called first, and is the same in every version. */
MODECOMB_EXPORT int32_t modecomb_version(void);

/* Solves a model and describes the result. After a failure there is nothing to close. */
MODECOMB_EXPORT int32_t modecomb_open(const modecomb_request *request, modecomb_model **model,
                                      modecomb_info *info, char *message);

/*
 * Fills omega[j] in rad/s, ascending, and participation[3 * j + k] for all modes.
 * With `has_damping`, it also fills the ratios damping[j].
 */
MODECOMB_EXPORT int32_t modecomb_read_modes(modecomb_model *model, double *omega,
                                            double *participation, double *damping, char *message);

/* For response first + i, fills kinds[i] and a unique name at names + i * MODECOMB_NAME_SIZE. */
MODECOMB_EXPORT int32_t modecomb_read_names(modecomb_model *model, int32_t first, int32_t count,
                                            char *names, int32_t *kinds, char *message);

/* Fills values[j * count + i] with r of response first + i in mode j, for all modes. */
MODECOMB_EXPORT int32_t modecomb_read_modal(modecomb_model *model, int32_t first, int32_t count,
                                            double *values, char *message);

/*
 * Fills values[k * count + i] with the static response to a unit ground acceleration along k, in
 * the sign of the sum of r_j participation_jk / omega_j^2. Needed only with `has_static`.
 */
MODECOMB_EXPORT int32_t modecomb_read_static(modecomb_model *model, int32_t first, int32_t count,
                                             double *values, char *message);

MODECOMB_EXPORT void modecomb_close(modecomb_model *model);

/*
 * The functions below are optional, and are called for MODECOMB_FORMAT_OWN alone. They give a
 * report its units, its pictures and its table of torsion. Peaks do not depend on them.
 */

/* What a response measures. */
#define MODECOMB_QUANTITY_UNKNOWN 0
#define MODECOMB_QUANTITY_LENGTH 1
#define MODECOMB_QUANTITY_ROTATION 2
#define MODECOMB_QUANTITY_ACCELERATION 3
#define MODECOMB_QUANTITY_ANGULAR_ACCELERATION 4
#define MODECOMB_QUANTITY_FORCE 5
#define MODECOMB_QUANTITY_MOMENT 6
#define MODECOMB_QUANTITY_STRESS 7
#define MODECOMB_QUANTITY_FORCE_PER_LENGTH 8
#define MODECOMB_QUANTITY_MOMENT_PER_LENGTH 9

/* Where it is measured. */
#define MODECOMB_AT_UNKNOWN 0
#define MODECOMB_AT_NODE 1
#define MODECOMB_AT_SUPPORT 2
#define MODECOMB_AT_ELEMENT 3
#define MODECOMB_AT_BASE 4 /* all supports together */

/* It arrives holding the defaults in brackets. */
typedef struct modecomb_place {
  int32_t quantity; /* a MODECOMB_QUANTITY_ [unknown] */
  int32_t at;       /* a MODECOMB_AT_ [unknown] */
  int32_t tag;      /* of the node or the element [0] */
  int32_t axis;     /* that the response acts along or about [-1: none] */
} modecomb_place;

/* Fills places[i] for response first + i. */
MODECOMB_EXPORT int32_t modecomb_read_places(modecomb_model *model, int32_t first, int32_t count,
                                             modecomb_place *places, char *message);

/*
 * For a rigid rotation about axis k through the centre of mass, fills participation[3 * j + k] for
 * all modes, and inertia[k] with the sum of its squares over all modes, kept or not. Fills
 * total_mass[k] with the mass along axis k, that on the supports included. Leave alone an inertia,
 * or the total mass, that you do not know.
 */
MODECOMB_EXPORT int32_t modecomb_read_inertia(modecomb_model *model, double *participation,
                                              double *inertia, double *total_mass, char *message);

/* Shapes of element, with 2, 3, 4, 4, 6 and 8 corners. */
#define MODECOMB_LINE 0
#define MODECOMB_TRIANGLE 1
#define MODECOMB_QUADRILATERAL 2
#define MODECOMB_TETRAHEDRON 3
#define MODECOMB_WEDGE 4
#define MODECOMB_HEXAHEDRON 5

typedef struct modecomb_node {
  double position[3];
  int32_t tag;
  int32_t supported; /* 1 if it is held to the ground, else 0 */
} modecomb_node;

typedef struct modecomb_element {
  int32_t tag;
  int32_t shape;
  int32_t corners[8]; /* the tags of as many nodes as the shape has, in VTK's order */
} modecomb_element;

/*
 * It is called twice. First `nodes` and `elements` are NULL, and it sets counts[0] to the number of
 * nodes and counts[1] to that of elements. Then it fills both arrays.
 */
MODECOMB_EXPORT int32_t modecomb_read_geometry(modecomb_model *model, int32_t *counts,
                                               modecomb_node *nodes, modecomb_element *elements,
                                               char *message);

#ifdef __cplusplus
}
#endif

#endif
