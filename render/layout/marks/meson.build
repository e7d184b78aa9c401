render_sources += files('compose.c')
