render_suites += {'card-preview': files('preview.c')}
script_suites += {'cards': files('cards.py'), 'cards-of-real-records': files('real_records.py')}

preview_example = executable(
  'preview',
  meson.project_source_root() / 'examples/preview.c',
  dependencies: bibrender_dep,
)
test(
  'card-examples',
  python,
  args: files('examples.py'),
  env: test_env,
  depends: [bibrender, preview_example],
)
