# The internal models stay `protected`, as they were released, so a ref to one still works. Only the marts are promised.
groups:
  - name: popest_marts
    description: What popest publishes. Their columns are kept from one release to the next.
    owner: {name: popest}
  - name: popest_internal
    description: The steps towards the marts, which any release may change.
    owner: {name: popest}
