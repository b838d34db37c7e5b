# Packages, classes or patterns; they are still read.
exclude: [com.acme.Generated, '*Stub']
rules:
  missing-enum-constant: warning
  missing-class: off
  missing-annotation-type: note
  removed-member: error
