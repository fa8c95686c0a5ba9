"""Palmer et al. 2015, Fig. 22: Italy's feed-in tariffs under three courses of the price of PV."""

from suburb import suburb

fitted = {"behaviour.threshold": 0.656}
study = suburb("conto-energia", 1000, {"households.tenant_share": 0, **fitted})
history = {"2006": 7000, "2008": 6200, "2009": 5500, "2010": 4500, "2011": 3400, "2012": 2094}
for name, (in_2020, in_2026) in {"low price": (967, 842), "high price": (1543, 1342)}.items():  # Table 10
    costs = history | {"2020": 1.1 * in_2020, "2026": 1.1 * in_2026}  # With VAT.
    study = study.simulate("conto-energia", settings={"about.name": name, "pv.cost_per_kwp": costs, **fitted}, runs=10)

ax = study.plot("curve")
ax.figure.savefig("palmer.png")
