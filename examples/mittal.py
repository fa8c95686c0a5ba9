"""Mittal et al. 2017, Fig. 5: rooftop plants with community solar, without it, and with panels that nobody sees."""

from suburb import suburb

roofs_only = {"buy_lease_subscribe.premium_share": None}
scenarios = {"roofs only": roofs_only, "panels unseen": roofs_only | {"buy_lease_subscribe.seeing_gain": 0}}
study = suburb("community-solar", 300, {"households.tenant_share": 0.41})
for name, settings in scenarios.items():
    study = study.simulate("community-solar", settings={"about.name": name, **settings}, runs=10)

ax = study.plot("curve")
ax.figure.savefig("mittal.png")
