"""A logger's file, or a hand-kept table, as one `Log` for each collector in it."""

from dataclasses import replace

import numpy as np

from geyserdesigner.common.files import AnyPath
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.progress import Progress, part_of, unwatched
from geyserdesigner.logs.channels import Channels
from geyserdesigner.logs.clock import Clock, read_clock
from geyserdesigner.logs.columns import Mapping, map_columns
from geyserdesigner.logs.fluid import Fluid
from geyserdesigner.logs.log import Log, Source
from geyserdesigner.logs.options import LogOptions
from geyserdesigner.tables.pacing import stage
from geyserdesigner.tables.reading import read_table
from geyserdesigner.tables.table import Table

LIMIT_MB = 200
_CLEAR_SUN_W_M2 = 200.0


def read_logs(
    path: AnyPath, options: LogOptions, progress: Progress = unwatched
) -> tuple[Log, ...]:
    """The one or two collectors in a file.

    `AmbiguousInput` asks for the field of `LogOptions` named in its `question.option`.
    """
    table = read_log_table(path, options, part_of(progress, 0, 0.35))
    return logs_in(table, options, part_of(progress, 0.35, 1))


def read_log_table(path: AnyPath, options: LogOptions, progress: Progress = unwatched) -> Table:
    """The first half of `read_logs`. Keep the table, to map its columns again without the wait.

    Only `sheet` and `decimal_mark` bear on it. It has the `columns` and a `preview` to show.
    """
    return read_table(
        path,
        limit_mb=LIMIT_MB,
        sheet=options.sheet,
        decimal_mark=options.decimal_mark,
        progress=progress,
    )


def logs_in(table: Table, options: LogOptions, progress: Progress = unwatched) -> tuple[Log, ...]:
    """The second half of `read_logs`."""
    progress(0.0)
    first, *others = map_columns(table, options)
    if options.area_m2 is None:
        raise table.ask("An efficiency needs the collector's area.", "area_m2", "What is it in m²?")
    with stage(progress, 0.0, 0.35):
        table.load(found.column for mapping in (first, *others) for found in mapping.values())
    with stage(progress, 0.35, 0.9, passes=2):
        clock = read_clock(table, options)
    logs = [_log(table, first, clock, options, options.area_m2, options.flow_kg_s)]
    for second in others:
        area_m2 = options.second_area_m2 or options.area_m2
        flow_kg_s = options.second_flow_kg_s or options.flow_kg_s
        logs.append(_log(table, second, clock, options, area_m2, flow_kg_s))
        logs = [replace(log, name=f"{log.name}, {log.sources['outlet'].header}") for log in logs]
    progress(1.0)
    return tuple(logs)


def _log(
    table: Table,
    mapping: Mapping,
    clock: Clock | None,
    options: LogOptions,
    area_m2: float,
    constant_kg_s: float | None,
) -> Log:
    fluid = Fluid(options.glycol_fraction or 0, options.heat_capacity_j_kgk, options.density_kg_m3)
    channels = Channels(table, mapping, options)
    inlet_c, outlet_c, air_c = map(channels.temperature_c, ("inlet", "outlet", "air"))
    sun_w_m2 = channels.sun_w_m2()
    capacity_j_kgk = fluid.heat_capacity_j_kgk((inlet_c + outlet_c) / 2)
    if constant_kg_s is not None and "flow" not in mapping:
        flow_kg_s = np.full(len(table), constant_kg_s)
    else:
        clear_w = area_m2 * np.where(sun_w_m2 > _CLEAR_SUN_W_M2, sun_w_m2, np.nan)
        per_kg_s = capacity_j_kgk * (outlet_c - inlet_c) / clear_w
        # A flow meter usually sits in the cold pipe.
        flow_kg_s = channels.flow_kg_s(fluid.density_kg_m3(inlet_c), per_kg_s)
    order = np.argsort(clock.seconds, kind="stable") if clock else np.arange(len(table))
    return Log(
        name=table.name,
        area_m2=area_m2,
        fluid=fluid,
        seconds=clock.seconds[order] if clock else None,
        start=clock.start if clock else None,
        inlet_c=inlet_c[order],
        outlet_c=outlet_c[order],
        air_c=air_c[order],
        sun_w_m2=sun_w_m2[order],
        flow_kg_s=flow_kg_s[order],
        flow_w_k=(flow_kg_s * capacity_j_kgk)[order],
        shaded=channels.shaded()[order] > 0,
        lines=np.asarray(table.line_numbers, dtype=np.int64)[order],
        sources=({"time": Source(clock.column.header)} if clock else {}) | channels.sources,
        notices=(*channels.notices, *_damage(table)),
    )


def _damage(table: Table) -> list[Notice]:
    if not table.damaged_lines:
        return []
    message = (
        f"Lines with too many cells were left out: {len(table.damaged_lines):,} in all, first at "
        f"{table.sheet.where(table.damaged_lines[0])}."
    )
    return [Notice("damaged_lines", message)]
