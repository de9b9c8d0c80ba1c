"""One sensor's readings: its spikes, its gaps and its time above a limit. Times are in seconds, readings in %."""

from typing import TYPE_CHECKING, NamedTuple

from calcdoc.core.structs import struct

if TYPE_CHECKING:
    import pandas as pd

HOUR = 3600
YEAR = 365 * 24 * HOUR
# Wood cannot get wet and dry again this quickly. With neighbours further off, a lone reading may well be true.
SPIKE_REACH = 3 * HOUR
GAP_FACTOR = 1.5

_NOISE = 1e-9


class Spike(NamedTuple):
    at: float
    before: float
    reading: float
    after: float


class Gap(NamedTuple):
    """`lacking` is the time for which readings are missing. At either end of the record a gap has one neighbour."""

    start: float
    end: float
    lacking: float
    before: float | None
    after: float | None


@struct
class SensorSeries:
    kept: "pd.Series[float]"
    interval: float
    spikes: list[Spike]
    gaps: list[Gap]

    def time_above(self, threshold: float) -> tuple[float, float]:
        """In all, and the most within any year.

        A reading stands for half the way to each neighbour. A gap beside one that is above counts in full.
        """
        import pandas as pd

        above = (self.kept > threshold + _NOISE).astype(float)
        steps, ends = _steps(self.kept), above + above.shift()
        times = (steps * (ends / 2).where(steps <= GAP_FACTOR * self.interval, ends.clip(upper=1))).fillna(0.0)
        for gap in self.gaps:
            if gap.before is None:
                times.iloc[0] += gap.lacking * above.iloc[0]
            elif gap.after is None:
                times.iloc[-1] += gap.lacking * above.iloc[-1]
        by_time = times.set_axis(pd.to_datetime(times.index, unit="s"))
        return float(times.sum()), float(by_time.rolling(pd.Timedelta(seconds=YEAR)).sum().max())


def series_of(readings: "pd.Series[float]", jump: float) -> SensorSeries:
    """`readings` covers the whole record, with no value where the sensor gave none."""
    present = readings.dropna()
    interval = float(_steps(present).median())
    before, after = present.shift(1), present.shift(-1)
    near = _steps(present) <= SPIKE_REACH * 1.05
    rise, fall = present - before, present - after
    jumps = (rise.abs() > jump + _NOISE) & (fall.abs() > jump + _NOISE) & ((before - after).abs() <= jump + _NOISE)
    odd = jumps & (rise * fall > 0) & near & near.shift(-1, fill_value=False)
    # Where readings swing to and fro, nobody can tell which of them are the wrong ones.
    spiked = odd & ~odd.shift(1, fill_value=False) & ~odd.shift(-1, fill_value=False)
    spikes = list(map(Spike, present.index[spiked], before[spiked], present[spiked], after[spiked]))
    return SensorSeries(present[~spiked], interval, spikes, _gaps(readings, present, interval))


def _steps(readings: "pd.Series[float]") -> "pd.Series[float]":
    return readings.index.to_series().diff()


def _gaps(readings: "pd.Series[float]", present: "pd.Series[float]", interval: float) -> list[Gap]:
    steps = _steps(present)
    long = steps > GAP_FACTOR * interval
    gaps = [
        Gap(end - step, end, step - interval, before, after)
        for end, step, before, after in zip(
            present.index[long], steps[long], present.shift()[long], present[long], strict=True
        )
    ]
    (start, end), (first, last) = readings.index[[0, -1]], present.index[[0, -1]]
    if first - start >= interval:
        gaps.insert(0, Gap(start, first, first - start, None, present.iloc[0]))
    if end - last >= interval:
        gaps.append(Gap(last, end, end - last, present.iloc[-1], None))
    return gaps
