"""A function for each command. plugin/generate_commands.py writes this file from the program's options."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Literal

from modecomb._call import execute
from modecomb._model import Model, keep
from modecomb._result import Result
from modecomb._types import File, Items, ModelLike, RecordLike, RuleLike, SpectrumLike


def _given(parameters: dict[str, Any]) -> dict[str, Any]:
    """Returns a function's arguments by the keys of their options."""
    keys = {"rule_id": "id", "records": "files"}
    named = {keys.get(name, name): value for name, value in parameters.items() if name != "other"}
    return {**named, **parameters["other"]}


def run(
    model: ModelLike | None = None,
    *,
    length_unit: Literal["m", "cm", "mm", "in", "ft"] | None = None,
    modes: int | None = None,
    spectrum: SpectrumLike | None = None,
    spectrum_y: SpectrumLike | None = None,
    spectrum_z: SpectrumLike | None = None,
    record_unit: str | None = None,
    dt: float | None = None,
    supports: Mapping[str, Any] | None = None,
    support_rule: str | Mapping[str, Any] | None = None,
    directions: str | Items | None = None,
    vertical: Literal["x", "y", "z"] | None = None,
    damping: float | str | Items | Mapping[str, Any] | None = None,
    rule: RuleLike | Sequence[RuleLike] | None = None,
    spatial: str | Mapping[str, Any] | Items | None = None,
    missing_mass: bool | None = None,
    rules_dir: str | Items | None = None,
    select: str | Items | None = None,
    sum: str | Mapping[str, Any] | Items | None = None,
    threads: int | None = None,
    min_base_shear: str | Mapping[str, Any] | None = None,
    unscaled_drifts: bool | None = None,
    base_shear: str | Mapping[str, Any] | None = None,
    sign_by: Literal["dominant"] | int | None = None,
    explain: str | Items | None = None,
    combination: str | Mapping[str, Any] | Items | None = None,
    group: str | Mapping[str, Any] | Items | None = None,
    sets: str | Items | None = None,
    sets_about: str | Items | None = None,
    peak_only: bool | None = None,
    accidental: float | None = None,
    accidental_exponent: float | None = None,
    accidental_directions: Literal["srss", "larger"] | None = None,
    displacement_factor: float | None = None,
    drift_limit: float | None = None,
    levels: str | float | Items | None = None,
    stations: int | None = None,
    drift_pairs: str | float | Items | None = None,
    element_responses: str | float | Items | None = None,
    state: Literal["gravity", "end"] | None = None,
    stop_after: str | int | None = None,
    call: str | None = None,
    script_arg: str | float | Items | None = None,
    python: File | None = None,
    opensees: str | None = None,
    ccx: File | None = None,
    solver_library: File | None = None,
    timeout: float | None = None,
    source_option: str | Items | Mapping[str, Any] | None = None,
    out: File | None = None,
    title: str | None = None,
    force_unit: str | None = None,
    job: File | None = None,
    **other: Any,
) -> Result:
    """Apply a spectrum to a model, and combine its modes and directions.

    Args:
        model: A file, a model from ``load``, or the OpenSeesPy module.
        length_unit: m, cm, mm, in or ft. Required where the model does not say.
        modes: The number of modes. Default: all for a built-in model of up to 2,000 DOFs, else enough for 90 % of
            the mass.
        spectrum: name:key=value,... (see 'modecomb spectrum'), a table, a record or a suite. In g unless the file
            says otherwise. Or (periods, accelerations), or a function of the period, in s and g.
        spectrum_y: The second horizontal component. Default: spectrum.
        spectrum_z: The vertical component. Default: none.
        record_unit: The unit of a record that does not say: g, m/s2, cm/s2, ...
        dt: The time step of a record that does not say.
        supports: In a job file: each support by name, with its nodes, spectra, displacement and group (see
            docs/supports.md).
        support_rule: How the supports are combined: groups, ism or envelope. Default: groups.
        directions: The axes to excite, such as x,y. Default: the horizontal ones that carry mass, and the vertical
            one if it has a spectrum.
        vertical: The model's vertical axis. Default: z, or y in a 2D OpenSees model.
        damping: A ratio such as 0.05; a list, one for each mode; rayleigh:ratio=0.05,t1=1.2,t2=0.2; or model, which
            also reads an OpenSees script's. Default: the model's, else 0.05.
        rule: A modal rule: id or id:key=value,... (see 'modecomb rules'). Give a list to compare rules. Default:
            cqc. A function of two modes gives their correlation.
        spatial: A spatial rule, in the same way. Default: srss.
        missing_mass: Add the residual rigid response by SRSS.
        rules_dir: A folder of JARs with more rules, spectra or record formats. A list gives several.
        select: The responses to keep, such as "base/*". A list gives several. Default: all.
        sum: A response of your own, formed mode by mode: NAME:RESPONSE=WEIGHT,... A list gives several.
        threads: Default: one for each core. It never changes a result.
        min_base_shear: Scale the response to each direction up until its base shear reaches V, or with
            elf:ta=SECONDS, ASCE 7's equivalent lateral force.
        unscaled_drifts: Leave displacements and drifts out of that scaling.
        base_shear: The responses that are the base shears. Default: base/fx and so on.
        sign_by: Add signed peaks, by a mode's number or 'dominant': the one with the most mass in each direction.
        explain: Show which modes and pairs of modes make up this response's peak. A list gives several.
        combination: Factored gravity and earthquake: NAME:1=1.2,2=0.5,E=1.3, by the tags of the patterns, or G for
            all. A list gives several.
        group: Responses that interact in one check: NAME:RESPONSE[=STATIC],... With * in each, a group on every
            member. A list gives several.
        sets: What to list for each group: design, concurrent, envelope, permutation. Default: design,concurrent.
        sets_about: The combinations that the groups' sets lie about. A list gives several. Default: all.
        peak_only: Leave out each direction's own peak, which is faster on very large models.
        accidental: Add accidental torsion, by an eccentricity that is this share of the plan, such as 0.05.
        accidental_exponent: The exponent on height, by which the torques are shared among the levels. Default: 1.
        accidental_directions: How the torsion of the two directions is combined: srss (the default) or larger.
        displacement_factor: Cd/Ie or q, which amplifies the storeys' drift ratios. Default: 1.
        drift_limit: Mark the storeys whose drift ratio is past this, such as 0.02.
        levels: OpenSees: the base and the floors, as elevations or node:TAG; or auto, for those with mass; or none.
            Default: the rigid diaphragms.
        stations: OpenSees: add the forces at N points along each beam and column, its ends included.
        drift_pairs: OpenSees: pairs of nodes, LOWER:UPPER,..., for drifts.
        element_responses: OpenSees: further eleResponse queries.
        state: OpenSees: gravity stops the script before its first analysis that is not gravity; end runs all of it.
            Default: gravity.
        stop_after: OpenSees: do not stop the script until it is past this model or analyze command.
        call: OpenSees: the script's function that builds the model, such as build or "build(3)".
        script_arg: OpenSees: an argument for the script, as in script_arg=__storeys=3. A list gives several.
        python: The Python that has OpenSeesPy. Default: MODECOMB_PYTHON, else the path.
        opensees: The Tcl OpenSees. Default: MODECOMB_OPENSEES, else the path.
        ccx: CalculiX. Default: ccx on the path.
        solver_library: A shared library that implements the C interface.
        timeout: The time limit for an external solver. Default: 3600.
        source_option: An option for a third party's modal source, or solver-options=TEXT for a solver library. A
            list gives several.
        out: Write every sheet as CSV, with results.json and report.html.
        title: The project's title, for the report.
        force_unit: The model's unit of force, for the report: N, daN, kN, MN, kgf, tf, lbf or kip. Nothing is
            converted.
        job: A YAML or JSON job file. Keywords override its keys.
        **other: Any further key of a job file, such as ``sums`` for ``sum``.
    """
    return execute("run", _given(locals()))


def combine(
    table: Any = None,
    *,
    periods: str | float | Items | None = None,
    case: str | Items | None = None,
    spectrum: SpectrumLike | None = None,
    spectrum_y: SpectrumLike | None = None,
    spectrum_z: SpectrumLike | None = None,
    record_unit: str | None = None,
    dt: float | None = None,
    directions: str | Items | None = None,
    vertical: Literal["x", "y", "z"] | None = None,
    damping: float | str | Items | Mapping[str, Any] | None = None,
    rule: RuleLike | Sequence[RuleLike] | None = None,
    spatial: str | Mapping[str, Any] | Items | None = None,
    missing_mass: bool | None = None,
    rules_dir: str | Items | None = None,
    select: str | Items | None = None,
    sum: str | Mapping[str, Any] | Items | None = None,
    threads: int | None = None,
    min_base_shear: str | Mapping[str, Any] | None = None,
    unscaled_drifts: bool | None = None,
    base_shear: str | Mapping[str, Any] | None = None,
    sign_by: Literal["dominant"] | int | None = None,
    explain: str | Items | None = None,
    combination: str | Mapping[str, Any] | Items | None = None,
    group: str | Mapping[str, Any] | Items | None = None,
    sets: str | Items | None = None,
    sets_about: str | Items | None = None,
    peak_only: bool | None = None,
    out: File | None = None,
    title: str | None = None,
    force_unit: str | None = None,
    job: File | None = None,
    **other: Any,
) -> Result:
    """Combine modal peaks that another program computed.

    Args:
        table: The modal peaks: a file, a DataFrame, or a dict of columns.
        periods: The table of periods, where TABLE has a row for each item and mode.
        case: The load cases of an export to use, with commas between. Default: all that have modes.
        spectrum: name:key=value,... (see 'modecomb spectrum'), a table, a record or a suite. In g unless the file
            says otherwise. Or (periods, accelerations), or a function of the period, in s and g.
        spectrum_y: The second horizontal component. Default: spectrum.
        spectrum_z: The vertical component. Default: none.
        record_unit: The unit of a record that does not say: g, m/s2, cm/s2, ...
        dt: The time step of a record that does not say.
        directions: The axes to excite, such as x,y. Default: the horizontal ones that carry mass, and the vertical
            one if it has a spectrum.
        vertical: The model's vertical axis. Default: z, or y in a 2D OpenSees model.
        damping: A ratio such as 0.05; a list, one for each mode; rayleigh:ratio=0.05,t1=1.2,t2=0.2; or model, which
            also reads an OpenSees script's. Default: the model's, else 0.05.
        rule: A modal rule: id or id:key=value,... (see 'modecomb rules'). Give a list to compare rules. Default:
            cqc. A function of two modes gives their correlation.
        spatial: A spatial rule, in the same way. Default: srss.
        missing_mass: Add the residual rigid response by SRSS.
        rules_dir: A folder of JARs with more rules, spectra or record formats. A list gives several.
        select: The responses to keep, such as "base/*". A list gives several. Default: all.
        sum: A response of your own, formed mode by mode: NAME:RESPONSE=WEIGHT,... A list gives several.
        threads: Default: one for each core. It never changes a result.
        min_base_shear: Scale the response to each direction up until its base shear reaches V, or with
            elf:ta=SECONDS, ASCE 7's equivalent lateral force.
        unscaled_drifts: Leave displacements and drifts out of that scaling.
        base_shear: The responses that are the base shears. Default: base/fx and so on.
        sign_by: Add signed peaks, by a mode's number or 'dominant': the one with the most mass in each direction.
        explain: Show which modes and pairs of modes make up this response's peak. A list gives several.
        combination: Factored gravity and earthquake: NAME:1=1.2,2=0.5,E=1.3, by the tags of the patterns, or G for
            all. A list gives several.
        group: Responses that interact in one check: NAME:RESPONSE[=STATIC],... With * in each, a group on every
            member. A list gives several.
        sets: What to list for each group: design, concurrent, envelope, permutation. Default: design,concurrent.
        sets_about: The combinations that the groups' sets lie about. A list gives several. Default: all.
        peak_only: Leave out each direction's own peak, which is faster on very large models.
        out: Write every sheet as CSV, with results.json and report.html.
        title: The project's title, for the report.
        force_unit: The model's unit of force, for the report: N, daN, kN, MN, kgf, tf, lbf or kip. Nothing is
            converted.
        job: A YAML or JSON job file. Keywords override its keys.
        **other: Any further key of a job file, such as ``sums`` for ``sum``.
    """
    return execute("combine", _given(locals()))


def modes(
    model: ModelLike | None = None,
    *,
    length_unit: Literal["m", "cm", "mm", "in", "ft"] | None = None,
    modes: int | None = None,
    save: File | None = None,
    directions: str | Items | None = None,
    vertical: Literal["x", "y", "z"] | None = None,
    damping: float | str | Items | Mapping[str, Any] | None = None,
    levels: str | float | Items | None = None,
    stations: int | None = None,
    drift_pairs: str | float | Items | None = None,
    element_responses: str | float | Items | None = None,
    state: Literal["gravity", "end"] | None = None,
    stop_after: str | int | None = None,
    call: str | None = None,
    script_arg: str | float | Items | None = None,
    python: File | None = None,
    opensees: str | None = None,
    ccx: File | None = None,
    solver_library: File | None = None,
    timeout: float | None = None,
    source_option: str | Items | Mapping[str, Any] | None = None,
    out: File | None = None,
    title: str | None = None,
    force_unit: str | None = None,
    job: File | None = None,
    **other: Any,
) -> Result:
    """List a model's periods and mass participation.

    Args:
        model: A file, a model from ``load``, or the OpenSeesPy module.
        length_unit: m, cm, mm, in or ft. Required where the model does not say.
        modes: The number of modes. Default: all for a built-in model of up to 2,000 DOFs, else enough for 90 % of
            the mass.
        save: Keep the modal model, so that later runs need no solver.
        directions: The axes to excite, such as x,y. Default: the horizontal ones that carry mass, and the vertical
            one if it has a spectrum.
        vertical: The model's vertical axis. Default: z, or y in a 2D OpenSees model.
        damping: A ratio such as 0.05; a list, one for each mode; rayleigh:ratio=0.05,t1=1.2,t2=0.2; or model, which
            also reads an OpenSees script's. Default: the model's, else 0.05.
        levels: OpenSees: the base and the floors, as elevations or node:TAG; or auto, for those with mass; or none.
            Default: the rigid diaphragms.
        stations: OpenSees: add the forces at N points along each beam and column, its ends included.
        drift_pairs: OpenSees: pairs of nodes, LOWER:UPPER,..., for drifts.
        element_responses: OpenSees: further eleResponse queries.
        state: OpenSees: gravity stops the script before its first analysis that is not gravity; end runs all of it.
            Default: gravity.
        stop_after: OpenSees: do not stop the script until it is past this model or analyze command.
        call: OpenSees: the script's function that builds the model, such as build or "build(3)".
        script_arg: OpenSees: an argument for the script, as in script_arg=__storeys=3. A list gives several.
        python: The Python that has OpenSeesPy. Default: MODECOMB_PYTHON, else the path.
        opensees: The Tcl OpenSees. Default: MODECOMB_OPENSEES, else the path.
        ccx: CalculiX. Default: ccx on the path.
        solver_library: A shared library that implements the C interface.
        timeout: The time limit for an external solver. Default: 3600.
        source_option: An option for a third party's modal source, or solver-options=TEXT for a solver library. A
            list gives several.
        out: Write every sheet as CSV, with results.json and report.html.
        title: The project's title, for the report.
        force_unit: The model's unit of force, for the report: N, daN, kN, MN, kgf, tf, lbf or kip. Nothing is
            converted.
        job: A YAML or JSON job file. Keywords override its keys.
        **other: Any further key of a job file, such as ``sums`` for ``sum``.
    """
    return execute("modes", _given(locals()))


def spectrum(
    *spectra: SpectrumLike,
    suite: File | None = None,
    periods: str | float | Items | None = None,
    damping: float | str | Items | Mapping[str, Any] | None = None,
    ordinates: str | Items | None = None,
    length_unit: Literal["m", "cm", "mm", "in", "ft"] | None = None,
    record_unit: str | None = None,
    dt: float | None = None,
    rules_dir: str | Items | None = None,
    out: File | None = None,
    title: str | None = None,
    force_unit: str | None = None,
    job: File | None = None,
    **other: Any,
) -> Result:
    """List the ordinates of a design spectrum, a table or a record.

    Args:
        *spectra: A spectrum, a record, or the two records of a horizontal pair.
        suite: Every ground motion in this table, each on its own.
        periods: In seconds. FROM..TO:N gives N, evenly spaced in logarithm. Default: 25, from 0 to 10 s.
        damping: One ratio or several. Default: 0.05.
        ordinates: For records: psa, sd, sv, psv, sa (absolute), rsa (relative), rotd0, rotd50, rotd100. Default:
            all.
        length_unit: For a record's sd, sv and psv. Default: m.
        record_unit: The unit of a record that does not say: g, m/s2, cm/s2, ...
        dt: The time step of a record that does not say.
        rules_dir: A folder of JARs with more rules, spectra or record formats. A list gives several.
        out: Write every sheet as CSV, with results.json and report.html.
        title: The project's title, for the report.
        force_unit: The model's unit of force, for the report: N, daN, kN, MN, kgf, tf, lbf or kip. Nothing is
            converted.
        job: A YAML or JSON job file. Keywords override its keys.
        **other: Any further key of a job file, such as ``sums`` for ``sum``.
    """
    return execute("spectrum", _given(locals()))


def record(
    *records: RecordLike,
    record_unit: str | None = None,
    dt: float | None = None,
    rules_dir: str | Items | None = None,
    out: File | None = None,
    title: str | None = None,
    force_unit: str | None = None,
    job: File | None = None,
    **other: Any,
) -> Result:
    """Describe a record; for a pair, find its principal axes too.

    Args:
        *records: A record, or its components. Arrays need ``dt`` and ``record_unit``.
        record_unit: The unit of a record that does not say: g, m/s2, cm/s2, ...
        dt: The time step of a record that does not say.
        rules_dir: A folder of JARs with more rules, spectra or record formats. A list gives several.
        out: Write every sheet as CSV, with results.json and report.html.
        title: The project's title, for the report.
        force_unit: The model's unit of force, for the report: N, daN, kN, MN, kgf, tf, lbf or kip. Nothing is
            converted.
        job: A YAML or JSON job file. Keywords override its keys.
        **other: Any further key of a job file, such as ``sums`` for ``sum``.
    """
    return execute("record", _given(locals()))


def assess(
    model: ModelLike | None = None,
    *,
    length_unit: Literal["m", "cm", "mm", "in", "ft"] | None = None,
    modes: int | None = None,
    record: RecordLike | list[RecordLike] | None = None,
    suite: File | None = None,
    principal: bool | None = None,
    angle: float | None = None,
    sweep: float | None = None,
    critical: bool | None = None,
    spectrum: SpectrumLike | None = None,
    spectrum_y: SpectrumLike | None = None,
    spectrum_z: SpectrumLike | None = None,
    record_unit: str | None = None,
    dt: float | None = None,
    directions: str | Items | None = None,
    vertical: Literal["x", "y", "z"] | None = None,
    damping: float | str | Items | Mapping[str, Any] | None = None,
    rule: RuleLike | Sequence[RuleLike] | None = None,
    spatial: str | Mapping[str, Any] | Items | None = None,
    missing_mass: bool | None = None,
    rules_dir: str | Items | None = None,
    select: str | Items | None = None,
    sum: str | Mapping[str, Any] | Items | None = None,
    threads: int | None = None,
    levels: str | float | Items | None = None,
    stations: int | None = None,
    drift_pairs: str | float | Items | None = None,
    element_responses: str | float | Items | None = None,
    state: Literal["gravity", "end"] | None = None,
    stop_after: str | int | None = None,
    call: str | None = None,
    script_arg: str | float | Items | None = None,
    python: File | None = None,
    opensees: str | None = None,
    ccx: File | None = None,
    solver_library: File | None = None,
    timeout: float | None = None,
    source_option: str | Items | Mapping[str, Any] | None = None,
    out: File | None = None,
    title: str | None = None,
    force_unit: str | None = None,
    job: File | None = None,
    **other: Any,
) -> Result:
    """Measure how far each rule is from exact time history, under records.

    Args:
        model: A file, a model from ``load``, or the OpenSeesPy module.
        length_unit: m, cm, mm, in or ft. Required where the model does not say.
        modes: The number of modes. Default: all for a built-in model of up to 2,000 DOFs, else enough for 90 % of
            the mass.
        record: A ground motion: one component, a horizontal pair, or a pair and the vertical. A list gives several.
        suite: A table of ground motions, with the columns file_h1, file_h2, file_v and event.
        principal: Turn each pair to its principal axes first. Default: as recorded.
        angle: Turn the horizontal components from x towards y. Default: 0.
        sweep: Assess at every angle, this far apart, and list the exact critical response too.
        critical: Set every rule against the exact critical response: the largest over all angles.
        spectrum: name:key=value,... (see 'modecomb spectrum'), a table, a record or a suite. In g unless the file
            says otherwise. Or (periods, accelerations), or a function of the period, in s and g.
        spectrum_y: The second horizontal component. Default: spectrum.
        spectrum_z: The vertical component. Default: none.
        record_unit: The unit of a record that does not say: g, m/s2, cm/s2, ...
        dt: The time step of a record that does not say.
        directions: The axes to excite, such as x,y. Default: the horizontal ones that carry mass, and the vertical
            one if it has a spectrum.
        vertical: The model's vertical axis. Default: z, or y in a 2D OpenSees model.
        damping: A ratio such as 0.05; a list, one for each mode; rayleigh:ratio=0.05,t1=1.2,t2=0.2; or model, which
            also reads an OpenSees script's. Default: the model's, else 0.05.
        rule: A modal rule: id or id:key=value,... (see 'modecomb rules'). Give a list to compare rules. Default:
            cqc. A function of two modes gives their correlation.
        spatial: A spatial rule, in the same way. Default: srss.
        missing_mass: Add the residual rigid response by SRSS.
        rules_dir: A folder of JARs with more rules, spectra or record formats. A list gives several.
        select: The responses to keep, such as "base/*". A list gives several. Default: all.
        sum: A response of your own, formed mode by mode: NAME:RESPONSE=WEIGHT,... A list gives several.
        threads: Default: one for each core. It never changes a result.
        levels: OpenSees: the base and the floors, as elevations or node:TAG; or auto, for those with mass; or none.
            Default: the rigid diaphragms.
        stations: OpenSees: add the forces at N points along each beam and column, its ends included.
        drift_pairs: OpenSees: pairs of nodes, LOWER:UPPER,..., for drifts.
        element_responses: OpenSees: further eleResponse queries.
        state: OpenSees: gravity stops the script before its first analysis that is not gravity; end runs all of it.
            Default: gravity.
        stop_after: OpenSees: do not stop the script until it is past this model or analyze command.
        call: OpenSees: the script's function that builds the model, such as build or "build(3)".
        script_arg: OpenSees: an argument for the script, as in script_arg=__storeys=3. A list gives several.
        python: The Python that has OpenSeesPy. Default: MODECOMB_PYTHON, else the path.
        opensees: The Tcl OpenSees. Default: MODECOMB_OPENSEES, else the path.
        ccx: CalculiX. Default: ccx on the path.
        solver_library: A shared library that implements the C interface.
        timeout: The time limit for an external solver. Default: 3600.
        source_option: An option for a third party's modal source, or solver-options=TEXT for a solver library. A
            list gives several.
        out: Write every sheet as CSV, with results.json and report.html.
        title: The project's title, for the report.
        force_unit: The model's unit of force, for the report: N, daN, kN, MN, kgf, tf, lbf or kip. Nothing is
            converted.
        job: A YAML or JSON job file. Keywords override its keys.
        **other: Any further key of a job file, such as ``sums`` for ``sum``.
    """
    return execute("assess", _given(locals()))


def floor_spectra(
    model: ModelLike | None = None,
    *,
    length_unit: Literal["m", "cm", "mm", "in", "ft"] | None = None,
    modes: int | None = None,
    record: RecordLike | list[RecordLike] | None = None,
    suite: File | None = None,
    spectrum: SpectrumLike | None = None,
    spectrum_y: SpectrumLike | None = None,
    spectrum_z: SpectrumLike | None = None,
    record_unit: str | None = None,
    dt: float | None = None,
    duration: float | None = None,
    select: str | Items | None = None,
    envelope: str | Mapping[str, Any] | Items | None = None,
    frequencies: float | str | Items | None = None,
    equipment_damping: float | str | Items | None = None,
    broaden: float | None = None,
    reduce_peaks: bool | None = None,
    threads: int | None = None,
    directions: str | Items | None = None,
    vertical: Literal["x", "y", "z"] | None = None,
    damping: float | str | Items | Mapping[str, Any] | None = None,
    rules_dir: str | Items | None = None,
    levels: str | float | Items | None = None,
    stations: int | None = None,
    drift_pairs: str | float | Items | None = None,
    element_responses: str | float | Items | None = None,
    state: Literal["gravity", "end"] | None = None,
    stop_after: str | int | None = None,
    call: str | None = None,
    script_arg: str | float | Items | None = None,
    python: File | None = None,
    opensees: str | None = None,
    ccx: File | None = None,
    solver_library: File | None = None,
    timeout: float | None = None,
    source_option: str | Items | Mapping[str, Any] | None = None,
    out: File | None = None,
    title: str | None = None,
    force_unit: str | None = None,
    job: File | None = None,
    **other: Any,
) -> Result:
    """Compute floor response spectra, from records or straight from a spectrum.

    Args:
        model: A file, a model from ``load``, or the OpenSeesPy module.
        length_unit: m, cm, mm, in or ft. Required where the model does not say.
        modes: The number of modes. Default: all for a built-in model of up to 2,000 DOFs, else enough for 90 % of
            the mass.
        record: A ground motion: one component, a horizontal pair, or a pair and the vertical. A list gives several.
        suite: A table of ground motions, with the columns file_h1, file_h2, file_v and event.
        spectrum: name:key=value,... (see 'modecomb spectrum'), a table, a record or a suite. In g unless the file
            says otherwise. Or (periods, accelerations), or a function of the period, in s and g.
        spectrum_y: The second horizontal component. Default: spectrum.
        spectrum_z: The vertical component. Default: none.
        record_unit: The unit of a record that does not say: g, m/s2, cm/s2, ...
        dt: The time step of a record that does not say.
        duration: With spectrum, the time from 5 to 95 percent of the Arias intensity. Default: that of a record or
            a suite.
        select: The accelerations, such as "floor/*/ax". A list gives several. Default: those of the envelopes, or
            all.
        envelope: The greatest of several points' spectra: NAME:GLOB,GLOB,... A list gives several.
        frequencies: The equipment's frequencies, with commas; 0.1..50:200 is 200, evenly spaced in logarithm.
            Default: 0.1 to 100 Hz, and the modes' own.
        equipment_damping: The equipment's damping: one ratio, or several. Default: 0.05.
        broaden: Add a column with the peaks widened either way by this share of their frequency, such as 0.15.
        reduce_peaks: Before broadening, cut narrow peaks to 0.85 of their height.
        threads: Default: one for each core. It never changes a result.
        directions: The axes to excite, such as x,y. Default: the horizontal ones that carry mass, and the vertical
            one if it has a spectrum.
        vertical: The model's vertical axis. Default: z, or y in a 2D OpenSees model.
        damping: A ratio such as 0.05; a list, one for each mode; rayleigh:ratio=0.05,t1=1.2,t2=0.2; or model, which
            also reads an OpenSees script's. Default: the model's, else 0.05.
        rules_dir: A folder of JARs with more rules, spectra or record formats. A list gives several.
        levels: OpenSees: the base and the floors, as elevations or node:TAG; or auto, for those with mass; or none.
            Default: the rigid diaphragms.
        stations: OpenSees: add the forces at N points along each beam and column, its ends included.
        drift_pairs: OpenSees: pairs of nodes, LOWER:UPPER,..., for drifts.
        element_responses: OpenSees: further eleResponse queries.
        state: OpenSees: gravity stops the script before its first analysis that is not gravity; end runs all of it.
            Default: gravity.
        stop_after: OpenSees: do not stop the script until it is past this model or analyze command.
        call: OpenSees: the script's function that builds the model, such as build or "build(3)".
        script_arg: OpenSees: an argument for the script, as in script_arg=__storeys=3. A list gives several.
        python: The Python that has OpenSeesPy. Default: MODECOMB_PYTHON, else the path.
        opensees: The Tcl OpenSees. Default: MODECOMB_OPENSEES, else the path.
        ccx: CalculiX. Default: ccx on the path.
        solver_library: A shared library that implements the C interface.
        timeout: The time limit for an external solver. Default: 3600.
        source_option: An option for a third party's modal source, or solver-options=TEXT for a solver library. A
            list gives several.
        out: Write every sheet as CSV, with results.json and report.html.
        title: The project's title, for the report.
        force_unit: The model's unit of force, for the report: N, daN, kN, MN, kgf, tf, lbf or kip. Nothing is
            converted.
        job: A YAML or JSON job file. Keywords override its keys.
        **other: Any further key of a job file, such as ``sums`` for ``sum``.
    """
    return execute("floor-spectra", _given(locals()))


def rules(
    rule_id: str | None = None,
    *,
    rules_dir: str | Items | None = None,
    out: File | None = None,
    title: str | None = None,
    force_unit: str | None = None,
    job: File | None = None,
    **other: Any,
) -> Result:
    """List the rules found, with their parameters and the JAR of each.

    Args:
        rule_id: The rule to describe in full.
        rules_dir: A folder of JARs with more rules, spectra or record formats. A list gives several.
        out: Write every sheet as CSV, with results.json and report.html.
        title: The project's title, for the report.
        force_unit: The model's unit of force, for the report: N, daN, kN, MN, kgf, tf, lbf or kip. Nothing is
            converted.
        job: A YAML or JSON job file. Keywords override its keys.
        **other: Any further key of a job file, such as ``sums`` for ``sum``.
    """
    return execute("rules", _given(locals()))


def load(
    model: ModelLike | None = None,
    *,
    length_unit: Literal["m", "cm", "mm", "in", "ft"] | None = None,
    modes: int | None = None,
    directions: str | Items | None = None,
    vertical: Literal["x", "y", "z"] | None = None,
    levels: str | float | Items | None = None,
    stations: int | None = None,
    drift_pairs: str | float | Items | None = None,
    element_responses: str | float | Items | None = None,
    state: Literal["gravity", "end"] | None = None,
    stop_after: str | int | None = None,
    call: str | None = None,
    script_arg: str | float | Items | None = None,
    python: File | None = None,
    opensees: str | None = None,
    ccx: File | None = None,
    solver_library: File | None = None,
    timeout: float | None = None,
    source_option: str | Items | Mapping[str, Any] | None = None,
    out: File | None = None,
    title: str | None = None,
    force_unit: str | None = None,
    job: File | None = None,
    **other: Any,
) -> Model:
    """Read a model once and keep it, so that later calls need no solver.

    Give any other keyword of ``run`` that the model must be read for, such as ``spectrum_z`` or ``supports``.

    Args:
        model: A file, a model from ``load``, or the OpenSeesPy module.
        length_unit: m, cm, mm, in or ft. Required where the model does not say.
        modes: The number of modes. Default: all for a built-in model of up to 2,000 DOFs, else enough for 90 % of
            the mass.
        directions: The axes to excite, such as x,y. Default: the horizontal ones that carry mass, and the vertical
            one if it has a spectrum.
        vertical: The model's vertical axis. Default: z, or y in a 2D OpenSees model.
        levels: OpenSees: the base and the floors, as elevations or node:TAG; or auto, for those with mass; or none.
            Default: the rigid diaphragms.
        stations: OpenSees: add the forces at N points along each beam and column, its ends included.
        drift_pairs: OpenSees: pairs of nodes, LOWER:UPPER,..., for drifts.
        element_responses: OpenSees: further eleResponse queries.
        state: OpenSees: gravity stops the script before its first analysis that is not gravity; end runs all of it.
            Default: gravity.
        stop_after: OpenSees: do not stop the script until it is past this model or analyze command.
        call: OpenSees: the script's function that builds the model, such as build or "build(3)".
        script_arg: OpenSees: an argument for the script, as in script_arg=__storeys=3. A list gives several.
        python: The Python that has OpenSeesPy. Default: MODECOMB_PYTHON, else the path.
        opensees: The Tcl OpenSees. Default: MODECOMB_OPENSEES, else the path.
        ccx: CalculiX. Default: ccx on the path.
        solver_library: A shared library that implements the C interface.
        timeout: The time limit for an external solver. Default: 3600.
        source_option: An option for a third party's modal source, or solver-options=TEXT for a solver library. A
            list gives several.
        out: Write every sheet as CSV, with results.json and report.html.
        title: The project's title, for the report.
        force_unit: The model's unit of force, for the report: N, daN, kN, MN, kgf, tf, lbf or kip. Nothing is
            converted.
        job: A YAML or JSON job file. Keywords override its keys.
        **other: Any further key of a job file, such as ``sums`` for ``sum``.
    """
    return keep(_given(locals()))
