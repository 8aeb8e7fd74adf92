"""Summarise the year of a weather file, a town or a point on the map."""

import argparse
import re
from typing import TYPE_CHECKING, Any

from geyserdesigner.cli.design_flags import add_place_flag
from geyserdesigner.cli.printing import (
    add_output_flags,
    answer,
    by_month,
    figures,
    measured,
    number,
)
from geyserdesigner.cli.weather_flags import add_weather_flags, weather_from
from geyserdesigner.common.units import shown_unit

if TYPE_CHECKING:
    from geyserdesigner.design.weather import Weather

HELP = "summarise a weather file or a place's climate"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("file", nargs="?", metavar="FILE", help="a weather file")
    add_place_flag(source)
    source.add_argument(
        "--at",
        type=_coordinates,
        metavar="LAT,LON",
        help="use the built-in climate at these degrees; south and west are negative",
    )
    add_output_flags(parser)
    add_weather_flags(parser)


def _coordinates(text: str) -> list[str]:
    parts = [part.strip() for part in re.split(";" if ";" in text else ",", text)]
    if len(parts) != 2 or not all(re.search(r"\d", part) for part in parts):
        raise argparse.ArgumentTypeError("give latitude and longitude, as in --at=-26.2,28.05")
    return parts


def run(arguments: argparse.Namespace) -> None:
    summary = _summary(weather_from(arguments.file, arguments) or _built_in(arguments))
    answer(arguments, summary, _lines(summary))


def _built_in(arguments: argparse.Namespace) -> "Weather":
    from geyserdesigner.climate.source import weather_for
    from geyserdesigner.design.model import layered

    if arguments.at:
        values = dict(zip(("climate.latitude", "climate.longitude"), arguments.at, strict=True))
    else:
        values = {"climate.place": arguments.place}
    return weather_for(layered(values).climate)


def _summary(weather: "Weather") -> dict[str, Any]:
    return {
        "name": weather.name,
        "source": weather.source,
        "latitude": weather.latitude,
        "longitude": weather.longitude,
        "utc_offset_h": weather.utc_offset_h,
        "elevation_m": weather.elevation_m,
        "ghi_kwh_m2": weather.ghi_kwh_m2,
        "air_c": float(weather.air_c.mean()),
        "monthly_ghi_kwh_m2_day": weather.monthly_ghi_kwh_m2_day.tolist(),
        "monthly_air_c": weather.monthly_air_c.tolist(),
        "warnings": [notice.as_json() for notice in weather.notices],
    }


def _lines(summary: dict[str, Any]) -> list[str]:
    rows = [
        ("Latitude", number(summary["latitude"], ".2f"), "°"),
        ("Longitude", number(summary["longitude"], ".2f"), "°"),
        ("Standard time", format(summary["utc_offset_h"], "+g"), "hours from UTC"),
        ("Sun on level ground", *measured(summary["ghi_kwh_m2"], "kWh/m² a year")),
        ("Mean air", *measured(summary["air_c"], "°C", 1)),
    ]
    sun = "kWh/m² a day"
    months = {
        shown_unit(sun): [measured(one, sun, 2)[0] for one in summary["monthly_ghi_kwh_m2_day"]],
        f"Air, {shown_unit('°C')}": [measured(one, "°C", 1)[0] for one in summary["monthly_air_c"]],
    }
    return [f"{summary['name']} - {summary['source']}", "", *figures(rows), "", *by_month(months)]
