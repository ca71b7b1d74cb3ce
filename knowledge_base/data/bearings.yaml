format: 1
faults:
  bearing_outer_race: {title: Outer race defect, family: bearing, summary: The outer raceway is spalled or dented.}
  bearing_inner_race: {title: Inner race defect, family: bearing, summary: The inner raceway is spalled or dented.}
  bearing_rolling_element: {title: Rolling element defect, family: bearing, summary: A ball or roller is damaged.}
  bearing_cage: {title: Cage defect, family: bearing, summary: "The cage is worn or broken, or the elements are unequal."}
  bearing_damage: {title: Bearing damage, family: bearing, summary: "A rolling bearing is damaged; the data does not show which part."}
  lubrication: {title: Poor lubrication, family: lubrication, summary: "The oil film is too thin, or the lubricant is dirty."}
