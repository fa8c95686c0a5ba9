"""QGIS's proxy settings, as the environment variables that pip, uv, httpx and GDAL read."""

from __future__ import annotations

from typing import Any
from urllib.parse import quote, urlsplit

from qgis.core import Qgis, QgsApplication, QgsAuthMethodConfig, QgsSettings

SCHEMES = {"HttpProxy": "http", "HttpCachingProxy": "http", "Socks5Proxy": "socks5"}
# QGIS 4 renamed the settings, and a profile that it took over from QGIS 3 still holds the old ones.
QGIS_3_KEYS = {
    "proxy-enabled": "proxyEnabled",
    "proxy-type": "proxyType",
    "proxy-host": "proxyHost",
    "proxy-port": "proxyPort",
    "proxy-user": "proxyUser",
    "proxy-password": "proxyPassword",  # nosec B105 # pragma: allowlist secret
    "no-proxy-urls": "noProxyUrls",
    "auth-cfg": "authcfg",
}


def proxy_variables() -> dict[str, str]:
    """Empty when QGIS uses no proxy or the system's, which Python finds by itself."""
    scheme = SCHEMES.get(_text("proxy-type"))
    host = _text("proxy-host").split("://")[-1].strip(" /")
    if not (_text("proxy-enabled").lower() in ("true", "1") and scheme and host):
        return {}
    port = _text("proxy-port")
    address = f"{scheme}://{_login()}{host}" + (f":{port}" if port not in ("", "0") else "")
    variables = {"http_proxy": address, "https_proxy": address}
    if direct := _direct_hosts():
        variables["no_proxy"] = ",".join(direct)
    return variables | {name.upper(): value for name, value in variables.items()}


def _stored(key: str) -> Any:
    settings = QgsSettings()
    is_renamed = Qgis.QGIS_VERSION_INT >= 40000 and settings.contains("proxy/proxy-enabled")
    return settings.value(f"proxy/{key if is_renamed else QGIS_3_KEYS[key]}") or ""


def _text(key: str) -> str:
    return str(_stored(key))


def _login() -> str:
    user, secret = _text("proxy-user"), _text("proxy-password")
    if stored := _text("auth-cfg"):
        config = QgsAuthMethodConfig()
        QgsApplication.authManager().loadAuthenticationConfig(stored, config, True)
        user, secret = config.config("username"), config.config("password")
    return f"{quote(user, safe='')}:{quote(secret, safe='')}@" if user else ""


def _direct_hosts() -> list[str]:
    stored = _stored("no-proxy-urls")
    urls = [stored] if isinstance(stored, str) else stored
    hosts = (urlsplit(url if "://" in url else f"//{url}").hostname for url in urls)
    return [host for host in hosts if host]
