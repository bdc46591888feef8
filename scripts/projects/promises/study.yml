case: {'@batch': '$(range(6))'}
length: $(Q(${case} + 1, 'cm') / 3)

powerconf-run:
  solve:
    working_directory: runs/$(get_id(${/length}))
    template_config_file: in.template
    rendered_config_file: result.yml
    command:
      - echo $(${/case}) >> ../../started
      - test $(${/case}) != 4 -o ! -e ../../broken

powerconf-report:
  columns:
    - {title: Case, value: "$(${/case})"}
    - {title: Length, unit: mm, tool: solve, file: result.yml, path: length}
