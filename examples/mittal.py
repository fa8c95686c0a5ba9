"""Mittal et al. 2017, Fig. 5: rooftop plants with community solar, without it, and with panels that nobody sees."""

from suburb import suburb

roofs_only: dict[str, object] = {"buy_lease_subscribe.premium_share": None}
scenarios = {"roofs only": roofs_only, "panels unseen": roofs_only | {"buy_lease_subscribe.seeing_gain": 0}}
# The preset's premium is far below the paper's, so here subscriptions draw owners away from their roofs.
study = suburb("community-solar", 300, {"households.tenant_share": 0.41})
for name, settings in scenarios.items():
    study = study.simulate("community-solar", settings={"about.name": name, **settings}, runs=10)

ax = study.plot("curve")
ax.figure.savefig("mittal.png")
