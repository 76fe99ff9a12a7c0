"""What a phone may answer, and the scenario inputs that its answers stand for.

Rooms store these answers, so a released key or choice is never renamed, and its default never changes.
"""

from typing import Annotated, Any, Self

from pydantic import model_validator

from ..methods.afoco import CAR_FUELS, DIETS
from ..methods.event_inputs import ONLINE, WAYS, Located, label_of
from ..methods.household import RECYCLABLE
from ..reference import factors
from ..reference.places import LONGEST_NAME
from ..text.language import Labels, tr
from ..worksheet.fields import Ask, Inputs, refuse

PEOPLE = Ask("People in your home", least=1, most=30, whole=True)
KWH = Ask("Your home's electricity", "kWh a month", most=20_000)
CAR_KM = Ask("By car", "km a week", most=5000, step=10)
SCOOTER_KM = Ask("By scooter", "km a week", most=5000)
BOTTLED_GAS = Ask("Your home's bottled gas", "kg a month", most=500)
HOME_FUELS = Labels({"none": "None", "cooking": "For cooking", "heating": "For heating and cooking"})
CARS = Labels(
    {"small": "Small petrol car", "large": "Large petrol car", "bakkie": "Diesel SUV or bakkie", "hybrid": "Hybrid"}
)


def _value(factor_id: str) -> float:
    return factors.factor(factor_id).value


def unique_name(place: Located) -> str:
    """A key for a scenario's places that tells namesakes apart, and is the same in every language."""
    return f"{label_of(place.name, place.country)} ({place.lat:.2f}, {place.lon:.2f})"[-LONGEST_NAME:]


class Answers(Inputs):
    def inputs(self) -> dict[str, Any]:
        raise NotImplementedError


class IndividualAnswers(Answers):
    diet: Annotated[str, Ask("What do you eat?", choices=DIETS)] = "omnivorous"
    car_km_per_week: Annotated[float, CAR_KM] = 80
    car_fuel: Annotated[str, Ask("The car runs on", choices=CAR_FUELS)] = "gasoline"
    bus_minutes_per_day: Annotated[float, Ask("By bus", "minutes a day", most=600, step=5)] = 15
    flight_hours_per_year: Annotated[float, Ask("Flying", "hours a year", most=2000)] = 2
    people: Annotated[int, PEOPLE] = 3
    kwh_per_month: Annotated[float, KWH] = 300
    home_fuel: Annotated[str, Ask("Gas or other fuel at home", choices=HOME_FUELS)] = "cooking"
    bags_per_week: Annotated[float, Ask("Your home's rubbish", "kitchen bags a week", most=100)] = 3
    scooter_km_per_week: Annotated[float, SCOOTER_KM] = 0
    rail_minutes_per_day: Annotated[float, Ask("By subway or local train", "minutes a day", most=600)] = 0
    lpg_kg_per_month: Annotated[float, BOTTLED_GAS] = 0
    charged_at_home: Annotated[bool, Ask("The car is charged at home")] = False

    def inputs(self) -> dict[str, Any]:
        months, weeks, days = (_value(f"units.{each}_per_year") for each in ("months", "weeks", "days"))
        bag_kg = _value("workshop.rubbish_bag") * _value("afoco.waste.density")
        home_kwh = self.kwh_per_month * months
        if self.charged_at_home and self.car_fuel == "electric":  # Its charging is counted under transport.
            home_kwh = max(0, home_kwh - self.car_km_per_week * weeks / _value("afoco.electric.economy"))
        return {
            "diet": self.diet,
            "car_km_per_month": self.car_km_per_week * weeks / months,
            "car_fuel": self.car_fuel,
            "bus_minutes_per_day": self.bus_minutes_per_day,
            "flight_hours_per_year": self.flight_hours_per_year,
            "motorcycle_km_per_month": self.scooter_km_per_week * weeks / months,
            "motorcycle_size": "scooter",
            "subway_minutes_per_day": self.rail_minutes_per_day,
            "charged_at_home": False,
            "lpg_kg_per_year": self.lpg_kg_per_month * months / self.people,
            "electricity_kwh_per_year": home_kwh / self.people,
            "fuel_kwh_per_year": _value(f"workshop.home_fuel.{self.home_fuel}") / self.people,
            "waste_kg_per_day": self.bags_per_week * bag_kg * weeks / days / self.people,
            "water_litres_per_year": _value("workshop.water") * days,
        }


class HouseholdAnswers(Answers):
    people: Annotated[int, PEOPLE] = 4
    kwh_per_month: Annotated[float, KWH] = 500
    car_km_per_week: Annotated[float, CAR_KM] = 200
    car: Annotated[str, Ask("The car is a", choices=CARS)] = "small"
    taxi_km_per_week: Annotated[float, Ask("By minibus taxi, all of you", "km a week", most=5000, step=10)] = 50
    short_flights: Annotated[float, Ask("Two-hour flights, all of you", "return trips a year", most=300)] = 0
    long_flights: Annotated[float, Ask("Overnight flights, all of you", "return trips a year", most=300)] = 0
    braais_per_month: Annotated[float, Ask("Braais", "a month in summer", most=60)] = 2
    bins_per_week: Annotated[float, Ask("Wheelie bins", "filled a week", most=20, step=0.5)] = 0.5
    recycles: Annotated[list[str], Ask("You recycle or compost", choices=RECYCLABLE, many=True)] = []
    scooter_km_per_week: Annotated[float, SCOOTER_KM] = 0
    train_km_per_week: Annotated[float, Ask("By train, all of you", "km a week", most=5000)] = 0
    lpg_kg_per_month: Annotated[float, BOTTLED_GAS] = 0

    def inputs(self) -> dict[str, Any]:
        weeks, routes = _value("units.weeks_per_year"), factors.table("workshop.flights")
        size = _value(f"workshop.engine.{'small' if self.car == 'small' else 'large'}")
        kind, fuel = ("suv_bakkie", "diesel") if self.car == "bakkie" else ("sedan", "petrol")
        car = {"type": kind, "fuel": fuel, "engine": "hybrid" if self.car == "hybrid" else size}
        trips = {"short": self.short_flights, "long": self.long_flights}
        scooter = {"type": "motorbike", "fuel": "petrol", "engine": _value("workshop.engine.scooter")}
        others = ((scooter, self.scooter_km_per_week), ({"type": "train"}, self.train_km_per_week))
        return {
            "people": self.people,
            "electricity": {"kwh_per_month": self.kwh_per_month},
            "fires": {"braais_per_month": self.braais_per_month, "fuel": "combination"},
            "vehicles": [
                car | {"km_per_year": self.car_km_per_week * weeks},
                {"type": "minibus_taxi", "km_per_year": self.taxi_km_per_week * weeks},
                *(vehicle | {"km_per_year": km * weeks} for vehicle, km in others if km),
            ],
            "lpg_kg_per_month": self.lpg_kg_per_month,
            "flights": [
                {"from": a, "to": b, "return_trips": trips[key]} for key, (a, b) in routes.items() if trips[key]
            ],
            "waste": {"bins_per_week": self.bins_per_week, "recycles": self.recycles},
        }


class EventAnswers(Answers):
    """`place` is where a typed name was found. What was typed is not kept, since it may be an address."""

    place: Located | None = None
    mode: Annotated[str | None, Ask("Travel by", choices=WAYS)] = None
    nights: Annotated[float, Ask("Nights in a hotel", most=366)] = 0
    diet: Annotated[str, Ask("What do you eat?", choices=DIETS)] = "omnivorous"

    @model_validator(mode="after")
    def _comes_from_somewhere(self) -> Self:
        if self.place is None and self.mode != ONLINE:
            raise refuse(tr("Say which town or city you came from."), "place")
        return self

    def inputs(self) -> dict[str, Any]:
        if self.place is None or self.mode == ONLINE:
            return {"attendees": 1, "origins": [{"mode": ONLINE, "people": 1}]}
        name = unique_name(self.place)
        return {
            "attendees": 1,
            "origins": [{"place": name, "people": 1} | ({"mode": self.mode} if self.mode else {})],
            "places": {name: self.place.plain()},
            "diets": {self.diet: 1},
            "room_nights": self.nights,
        }


ANSWERS: dict[str, type[Answers]] = {
    "individual": IndividualAnswers,
    "event": EventAnswers,
    "household": HouseholdAnswers,
}
