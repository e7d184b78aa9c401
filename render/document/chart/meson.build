render_sources += files('chart.c', 'coverage.c', 'legend.c', 'sheet.c', 'specimen.c', 'table.c')
