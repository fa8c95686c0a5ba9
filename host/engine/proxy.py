"""QGIS's proxy settings, as the environment variables that pip, uv, httpx and GDAL read."""

from __future__ import annotations

from urllib.parse import quote, urlsplit

from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsSettings

SCHEMES = {"HttpProxy": "http", "HttpCachingProxy": "http", "Socks5Proxy": "socks5"}


def proxy_variables() -> dict[str, str]:
    """Empty when QGIS uses no proxy or the system's, which Python finds by itself."""
    settings = QgsSettings()
    scheme = SCHEMES.get(settings.value("proxy/proxyType", "", type=str))
    host = settings.value("proxy/proxyHost", "", type=str).split("://")[-1].strip(" /")
    if not (settings.value("proxy/proxyEnabled", False, type=bool) and scheme and host):
        return {}
    port = settings.value("proxy/proxyPort", "", type=str)
    address = f"{scheme}://{_login(settings)}{host}" + (f":{port}" if port else "")
    variables = {"http_proxy": address, "https_proxy": address}
    if direct := _direct_hosts(settings):
        variables["no_proxy"] = ",".join(direct)
    return variables | {name.upper(): value for name, value in variables.items()}


def _login(settings: QgsSettings) -> str:
    user, secret = (settings.value(f"proxy/{key}", "", type=str) for key in ("proxyUser", "proxyPassword"))
    if stored := settings.value("proxy/authcfg", "", type=str):
        config = QgsAuthMethodConfig()
        QgsApplication.authManager().loadAuthenticationConfig(stored, config, True)
        user, secret = config.config("username"), config.config("password")
    return f"{quote(user, safe='')}:{quote(secret, safe='')}@" if user else ""


def _direct_hosts(settings: QgsSettings) -> list[str]:
    stored = settings.value("proxy/noProxyUrls") or []
    urls = [stored] if isinstance(stored, str) else stored
    hosts = (urlsplit(url if "://" in url else f"//{url}").hostname for url in urls)
    return [host for host in hosts if host]
