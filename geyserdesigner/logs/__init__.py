"""From a collector test's log to its efficiency line, and from that to a design's collector.

    logs = reading.read_logs(path, options.LogOptions(area_m2=2.0))   # one Log for each collector
    fit = fit.fit_log(logs[0], options.FitOptions(tau_alpha=0.85))
    design.with_values(design_values.values_for(fit))

`steady.find_steady` says which rows count and why the others do not, even where no line can be
fitted. `examples` holds published lines.
"""
