"""Times whole solves beside the NumPy scripts of peer/, and prints the tables of docs/performance.md."""

import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import fftw

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
WITHOUT_SYMMETRY = ("defect-lattice", "skew-well-3d", "whitham-steep", "vortex-lattice")
WITH_SYMMETRY = ("lattice-edge:128", "gap-soliton:256", "lattice-edge:1024", "nls-3d:128")
LIKE_FOR_LIKE = ("off-centre",)
TABLES: tuple[tuple[str, ...], ...] = (WITHOUT_SYMMETRY, WITH_SYMMETRY, LIKE_FOR_LIKE)
COMPLEX = ("vortex-lattice",)
WARM_SECONDS = 3
FEW_REPEATS = 5
# The machine's speed drifts, so the two sides take turns, and each ratio is the median of so many rounds.
ROUNDS = 3
AGREEMENT = 1e-7

Answer = dict[str, Any]


@dataclass(frozen=True)
class Timing:
    """Seconds for the best solve of many, for the best of a few, and for a whole process that solves once."""

    warm: float
    few: float
    cold: float
    answer: Answer


def answer_of(*command: str | Path) -> Answer:
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    answer: Answer = json.loads(subprocess.run(command, check=True, capture_output=True, env=environment).stdout)
    return answer


def by_peer(problem: Path, points: str, repeats: int) -> Answer:
    return answer_of(sys.executable, HERE / "peer/baseline.py", problem, points, str(repeats))


def by_solitary(problem: Path, points: str, repeats: int) -> Answer:
    grid = ["--set", f"grid.points={points}"] if points else []
    return answer_of(ROOT / "solitary", "solve", problem, "--json", *grid, "--repeat", str(repeats))


def measure(solve: Callable[[Path, str, int], Answer], problem: Path, points: str) -> Timing:
    """Gives either side the same time to warm up."""
    start = time.perf_counter()
    answer = solve(problem, points, 1)
    cold = time.perf_counter() - start
    repeats = FEW_REPEATS
    best = few = solve(problem, points, repeats)["seconds"]
    while repeats * best < WARM_SECONDS / 2:
        repeats = int(WARM_SECONDS / best)
        best = min(best, solve(problem, points, repeats)["seconds"])
    return Timing(best, few, cold, answer)


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 0.1 else f"{1000 * seconds:.3g} ms"


def ratio(value: float) -> str:
    return f"{value:.1f}" if value < 10 else f"{value:.0f}"


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def compare(name: str) -> tuple[float, float]:
    """Prints the row of a case, which is CASE or CASE:POINTS, and returns its warm and cold speed-ups."""
    case, _, points = name.partition(":")
    problem = ROOT / "docs/examples" / ("speed" if case in WITHOUT_SYMMETRY + LIKE_FOR_LIKE else "cases") / f"{case}.toml"
    if not problem.exists():
        sys.exit(f"there is no case {case}; the cases are {', '.join(sum(TABLES, ()))}")
    rounds = [(measure(by_peer, problem, points), measure(by_solitary, problem, points)) for _ in range(ROUNDS)]

    def median(figure: Callable[[Timing, Timing], float]) -> float:
        return statistics.median(figure(*sides) for sides in rounds)

    peer, ours = rounds[0]
    for figure in {"power", "energy"} & peer.answer.keys():
        if not abs(ours.answer[figure] - peer.answer[figure]) <= AGREEMENT * abs(peer.answer[figure]):
            sys.exit(f"{name}: the {figure} is {ours.answer[figure]}, but the peer's is {peer.answer[figure]}")
    shape, transforms = tuple(ours.answer["grid"]["points"]), ours.answer["transforms"]
    floor = transforms * fftw.pair_seconds(shape) / (1 if case in COMPLEX else 2)
    warm, cold = median(lambda p, o: p.warm / o.warm), median(lambda p, o: p.cold / o.cold)
    our_warm = median(lambda p, o: o.warm)
    row(
        f"`{case}`, {shape[0]}{['', '²', '³'][len(shape) - 1]}",
        *(duration(median(lambda p, o: p.warm)), duration(our_warm), ratio(warm)),
        *(duration(median(lambda p, o: p.cold)), duration(median(lambda p, o: o.cold)), ratio(cold)),
        ratio(median(lambda p, o: o.few / o.warm)),
        *(f"{peer.answer['transforms']}", f"{transforms:.0f}", ratio(our_warm / floor)),
    )
    return warm, cold


def table(cases: Sequence[str]) -> None:
    heads = ["Case", "Warm: script", "ours", "speed-up", "Cold: script", "ours", "speed-up"]
    heads += [f"Best of {FEW_REPEATS} over warm", "Transforms: script", "ours", "Warm over FFTW"]
    row(*heads)
    print("|---" * len(heads) + "|")
    warm, cold = (ratio(statistics.geometric_mean(gains)) for gains in zip(*map(compare, cases)))
    if len(cases) > 1:
        row("geometric mean", "", "", warm, "", "", cold, "", "", "", "")
    print()


def peer(*cases: str) -> None:
    # The launcher builds now, before anything is timed.
    subprocess.run([ROOT / "solitary", "--version"], check=True, stdout=subprocess.DEVNULL)
    for group in [cases] if cases else TABLES:
        table(group)
