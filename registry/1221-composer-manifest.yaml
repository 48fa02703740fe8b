id: jrid:1221
name: Composer Manifest
description: >-
  composer.json, which describes a PHP package or project, what it requires and how its classes
  are loaded.
category: software
extensions: [json]
links:
  spec: https://github.com/composer/composer/blob/eba7baa59eb1b59246cf9800b0120fe78915b6ac/res/composer-schema.json
syntaxes: [json]
layout: strict
markers:
  # Every key is optional; what "composer require" creates has only the first.
  - ANY:
      - { KEY: require, ISTYPE: map }
      - { KEY: require-dev, ISTYPE: map }
      - { KEY: autoload, ISTYPE: map }
      - { KEY: autoload-dev, ISTYPE: map }
      # A module or a theme may require nothing, and only say where it is to be installed.
      - - { KEY: name, ISTYPE: string }
        - ANY:
            - { KEY: type, IS: drupal-module }
            - { KEY: type, IS: drupal-theme }
            - { KEY: type, IS: drupal-profile }
            - { KEY: type, IS: wordpress-plugin }
            - { KEY: type, IS: wordpress-muplugin }
            - { KEY: type, IS: wordpress-theme }
  # A CryEngine project also requires things.
  - { KEY: info, NOEXIST: null }
examples:
  - |
    {"name": "example/kiln", "require": {"php": ">=8.2"}}
  - |
    {"name": "example/kiln", "autoload": {"psr-4": {"Kiln\\": "src/"}}}
  - |
    {"name": "example/kiln", "type": "drupal-module"}
nearMisses:
  - |
    {"require": ["ts-node/register"], "timeout": 2000}
  - |
    {"version": 1, "info": {"name": "Kiln"}, "require": {"engine": "engine-5.3"}}
