site_name: ws28anim
site_description: LED animation for CircuitPython and the Raspberry Pi
site_dir: build/manual
strict: true
use_directory_urls: false
exclude_docs: "*.py"
hooks: [docs/hooks.py]
watch: [README.md, CHANGELOG.md, examples, lib]

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: material
  font: false  # The default fonts are fetched from another site
  features: [content.code.copy, navigation.footer, search.highlight]

markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true, toc_depth: 3}

plugins:
  - search:
      # Dots, so that "Strip" finds ws28anim.Strip. Small words, as a search takes each word for
      # the start of one: "a" would match every page.
      separator: '[\s\-,:!=\[\]()"/.?]+|\b(?:[Hh]ow|[Tt]he|an?|to|do|can|I|my|is|of)\b'
  - mkdocstrings:
      handlers:
        python:
          paths: [lib]
          options:
            extensions: [griffe_inherited_docstrings, docs/hooks.py:Docstrings]
            docstring_style: sphinx
            docstring_options: {warn_missing_types: false}
            docstring_section_style: list
            filters: ["!^_"]
            heading_level: 3
            inherited_members: true
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            line_length: 80
            show_bases: false
            show_labels: false
            show_root_heading: true
            show_root_full_path: false
            show_source: false

nav:
  - Home: index.md
  - tutorial.md
  - recipes.md
  - Whole builds: [roofline.md, kitchen.md]
  - Reference:
      - Hardware:
          - wiring.md
          - power.md
          - chips.md
          - order-finder.md
          - boards.md
          - small-boards.md
          - raspberry-pi.md
          - outputs.md
      - Shows:
          - effects.md
          - color.md
          - composing.md
          - scheduling.md
          - inputs.md
          - layouts.md
          - text.md
          - sound.md
          - clips.md
          - files.md
      - Your own effects:
          - own-effects.md
          - formulas.md
          - drawing.md
      - Remote control:
          - light.md
          - controls.md
          - phone.md
          - home-assistant.md
          - bluetooth.md
          - live.md
          - in-step.md
          - fpp.md
      - On your computer:
          - preview.md
          - command.md
          - deploy.md
          - testing.md
      - adafruit.md
      - performance.md
      - api.md
  - troubleshooting.md
  - glossary.md
  - changelog.md
  - For maintainers:
      - architecture.md
      - developing.md
      - linker.md
      - emulator.md
      - measurements.md
