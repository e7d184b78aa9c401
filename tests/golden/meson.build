# The comparison is no part of the library, and too slow under a sanitizer.
executable('compare', 'compare.c', dependencies: [cairo, glib], override_options: ['b_sanitize=none', 'optimization=3'])
executable('nudge', 'nudge.c', dependencies: [render_dep, support_dep])

script_suites += {'golden': files('golden.py'), 'golden-harness': files('self_test.py')}
