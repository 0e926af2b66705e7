"""Fills the templates in templates/, escaping every value."""

from jinja2 import Environment, PackageLoader, StrictUndefined

_TEMPLATES = Environment(
    loader=PackageLoader("samples"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
)
# JSON inside a page keeps its own script and order, as Next.js writes it. The filter still escapes angle brackets.
_TEMPLATES.policies["json.dumps_kwargs"] = {"ensure_ascii": False}


def render(template: str, /, **values: object) -> str:
    return _TEMPLATES.get_template(template).render(values)
