"""Expected loads are read from PT §2.1.4 and RD §4.1.4, or worked from them in the comments."""

import pytest

from core import Outcome, Verdict
from tests.support.duties import EXAMPLE, check, codes, notice, run, unit

approx = pytest.approx
SPROCKET = {"shaft_element": "sprocket", "element_teeth": 15, "element_diameter_mm": 70}
RD32 = {"power_kw": 1.5, "ratio": 20, "service_factor": 1}


def test_a_worm_too_weak_on_standard_bearings_is_offered_on_reinforced_ones():
    best = run(EXAMPLE, **SPROCKET).candidates[0]
    radial = check(best, "radial_load")
    assert (best.model, best.bearings, best.radial_limit_n) == ("7МЧ-М-70", "reinforced", 6100)
    assert (radial.demand, radial.capacity) == approx((5190, 6100), abs=2)
    assert notice(best, "reinforced_bearings").values["standard_n"] == 4500


@pytest.mark.parametrize(
    ("loads", "bearings", "fails"),
    [
        ({"radial_load_n": 4500}, "standard", False),
        ({"radial_load_n": 4501}, "reinforced", False),
        ({"radial_load_n": 6101}, "standard", True),
        ({"axial_load_n": 900}, "standard", False),
        ({"axial_load_n": 1220}, "reinforced", False),
        ({"axial_load_n": 1221}, "standard", True),
    ],
)
def test_each_load_finds_its_bearings(loads, bearings, fails):
    found = unit(run(EXAMPLE, **loads), "7МЧ-М-70")
    assert (found.bearings, found.verdict is Verdict.FAILS) == (bearings, fails)


@pytest.mark.parametrize(
    ("element", "teeth", "factor"),
    [
        ("gear", 16, 1.15),
        ("gear", 17, 1),
        ("sprocket", 12, 1.4),
        ("sprocket", 13, 1.25),
        ("sprocket", 20, 1.25),  # neither "< 20" nor "> 20"
        ("sprocket", 21, 1),
        ("sprocket", None, 1.4),
        ("v_belt", None, 2.5),
        ("toothed_belt", None, 1.25),
    ],
)
def test_the_element_sets_the_factor(element, teeth, factor):
    found = run(EXAMPLE, shaft_element=element, element_teeth=teeth, element_diameter_mm=200)
    load_n = check(unit(found, "7МЧ-М-70"), "radial_load").demand
    assert load_n == approx(2000 * 145.3 * factor / 200, rel=1e-3)


def test_between_columns_the_lower_neighbour_holds():
    # Size 110 allows 590 daN at 50 rpm and only 570 at 35.
    found = unit(run(power_kw=0.75, ratio=35, service_factor=1), "7МЦЧ-М-50/110", 35)
    assert (found.speed_rpm, found.radial_limit_n) == (40, 5700)


def test_beyond_the_table_the_factory_decides_and_below_it_the_last_column_holds():
    fast = run(power_kw=0.75, ratio=7, poles=2, service_factor=1, radial_load_n=100)
    assert check(fast.candidates[0], "radial_load").verdict is Outcome.NOT_CHECKED
    assert {u.verdict for u in fast.candidates} == {Verdict.CONSULT}
    slow = unit(run(power_kw=0.12, ratio=560, service_factor=1, radial_load_n=100), "7МЧ2-М-40/70")
    assert (slow.radial_limit_n, "shaft_load_below_table" in codes(slow)) == (6700, True)


def test_rd_off_centre_takes_the_lower_of_bearings_and_shaft():
    found = unit(run(RD32, radial_load_n=2500, radial_offset_mm=50, axial_load_n=800), "MRD32", 20)
    radial = check(found, "radial_load")
    limits = {line.code: round(line.result) for line in radial.working}
    assert limits == {"rated_radial_load": 4200, "by_bearings": 3109, "by_shaft": 2520}
    assert (radial.capacity, check(found, "axial_load").capacity) == approx((2520, 840))
    assert found.verdict is Verdict.FITS
    assert unit(run(RD32, radial_load_n=2600, radial_offset_mm=50), "MRD32", 20).failed


def test_at_the_shoulder_only_the_bearings_count():
    found = unit(run(RD32, radial_load_n=100, radial_offset_mm=0), "MRD32", 20)
    assert check(found, "radial_load").capacity == approx(4200 * 57 / 27)


@pytest.mark.parametrize(
    ("load_n", "offset_mm", "verdict"),
    [(1000, 30, Verdict.FITS), (1000, 31, Verdict.CONSULT), (7000, 31, Verdict.FAILS)],
)
def test_a_worm_loaded_beyond_mid_shaft_goes_to_the_factory(load_n, offset_mm, verdict):
    found = unit(run(EXAMPLE, radial_load_n=load_n, radial_offset_mm=offset_mm), "7МЧ-М-70")
    assert found.verdict is verdict


class TestBareReducers:
    def run(self, **fields):
        return run({"torque_nm": 150, "ratio": 40, "service_factor": 1.5} | fields)

    def test_are_rated_on_the_torque_at_their_own_input_speed(self):
        best = self.run(input_speed_rpm=1450).candidates[0]
        assert (best.model, best.also_as, best.motor, best.mass_kg) == (
            "7Ч-М-70",
            ("RT 70",),
            None,
            9,
        )
        assert (best.fs, best.speed_rpm, best.verdict) == (approx(238 / 150), 36.25, Verdict.FITS)
        assert best.power_kw == approx(150 * 36.25 / 9550 / 0.71)

    def test_the_users_motor_may_be_too_strong(self):
        assert unit(self.run(input_speed_rpm=1400, power_kw=1.1), "7Ч-М-70").failed

    def test_between_two_tables_the_weaker_holds_and_says_so(self):
        found = unit(self.run(input_speed_rpm=2000), "7Ч-М-70")
        assert found.fs == approx(155 / 150)
        assert notice(found, "rated_at_other_speed").values["rated_rpm"] == 2800

    def test_none_is_run_faster_than_it_is_rated(self):
        assert {u.family for u in self.run(input_speed_rpm=2800).candidates} == {"worm"}
        assert codes(self.run(input_speed_rpm=4000))[0] == "input_too_fast"

    def test_the_input_shaft_is_checked(self):
        selection = self.run(input_speed_rpm=1400, input_radial_load_n=400, input_axial_load_n=80)
        failed = unit(selection, "7Ч-М-70").failed
        assert [(c.code, c.capacity) for c in failed] == [
            ("input_radial_load", 350),
            ("input_axial_load", 70),
        ]
        assert unit(selection, "7Ч-М-85").verdict is Verdict.FITS
        assert unit(selection, "7ЦЧ-М-50/85", 44).verdict is Verdict.CONSULT  # not printed

    def test_rd_takes_no_input_load_where_none_is_advised(self):
        selection = self.run(input_speed_rpm=1400, ratio=10, torque_nm=50, input_radial_load_n=1)
        assert unit(selection, "RD12").verdict is Verdict.FAILS
