script_suites += {'docs': files('docs.py'), 'samples': files('samples.py')}

# These look at a plain build, or make their own.
if get_option('b_sanitize') == 'none'
  script_suites += {
    'install': files('install.py'),
    'interface': files('interface.py'),
    'valgrind': files('valgrind.py'),
  }
endif

executable('paragraph', meson.project_source_root() / 'examples/paragraph.c', dependencies: bibrender_dep)
