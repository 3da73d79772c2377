"""Draws ratios to stock GCC as a bar chart in SVG."""
from html import escape

COLOURS = {"rvrp": "#1b6ca8", "clang": "#b0b0b0"}
LEFT, UNIT, BAR, LONGEST = 190, 320, 11, 1.5

# title -> row -> compiler -> ratio
Ratios = dict[str, dict[str, dict[str, float]]]


def text(x: float, y: float, words: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{escape(words)}</text>'


def box(x: float, y: float, width: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.0f}" height="{BAR - 1}" fill="{colour}"/>'


def draw(sections: Ratios) -> str:
    parts: list[str] = []
    y = 36
    for title, rows in sections.items():
        y += 20
        parts.append(text(8, y - 6, title, 'font-weight="bold"'))
        for name, ratios in rows.items():
            parts.append(text(LEFT - 8, y + BAR * len(ratios) / 2 + 4, name, 'text-anchor="end"'))
            for compiler, ratio in ratios.items():
                width = min(ratio, LONGEST) * UNIT
                parts.append(box(LEFT, y, width, COLOURS[compiler]))
                parts.append(text(LEFT + max(width, UNIT) + 6, y + BAR - 2, f"{ratio:.2f}", 'font-size="10"'))
                y += BAR
            y += 5
    for index, (compiler, colour) in enumerate(COLOURS.items()):
        parts.append(box(LEFT + 70 * index, 11, BAR, colour))
        parts.append(text(LEFT + 70 * index + 16, 20, compiler))
    parts.append(f'<path d="M{LEFT + UNIT} 26V{y}" stroke="#222" stroke-dasharray="3 3"/>')
    parts.append(text(LEFT + UNIT, 20, "stock GCC = 1; shorter is better", 'text-anchor="middle"'))
    head = (f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + LONGEST * UNIT + 50:.0f}" '
            f'height="{y + 10}" font-family="sans-serif" font-size="12">')
    return "\n".join([head, '<rect width="100%" height="100%" fill="#fff"/>', *parts, "</svg>", ""])
