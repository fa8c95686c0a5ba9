"""Ramshani et al. 2020, Fig. 7: a tax credit, a campaign, both and neither, on flat roofs at Italy's prices."""

from suburb import suburb

no_credit: dict[str, object] = {"policy.tax_deduction_share": 0}
no_campaign: dict[str, object] = {"policy.campaigns": []}
policies = {"campaign only": no_credit, "credit only": no_campaign, "no policy": no_credit | no_campaign}
study = suburb("green-roofs", 1045, {"households.tenant_share": 0, "roofs.assumed_tilt_deg": 0})
for name, settings in policies.items():
    study = study.simulate("green-roofs", settings={"about.name": name, **settings}, runs=10)

ax = study.plot("curve")
ax.figure.savefig("ramshani.png")
