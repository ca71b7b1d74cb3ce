# Bearings by their designation.
format: 1
tables:
  bearing_catalogue:
    summary: >-
      The geometry behind `designation`. Makers differ in the number of balls under one designation, and public lists
      are often wrong, so only bearings with a source are here. A rule pack can replace the table.
    references: [Case Western Reserve University Bearing Data Center (SKF 6205-2RS JEM and 6203-2RS JEM)]
    rows:
      - {designation: "6205", elements: 9, element_mm: 7.94, pitch_mm: 39.04, contact_deg: 0}
      - {designation: "6203", elements: 8, element_mm: 6.75, pitch_mm: 28.5, contact_deg: 0}
