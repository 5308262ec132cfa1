"""Writes src/testing/fixtures/calibration-skrf.json: scikit-rf's corrections with defined standards."""

import json
import sys

import numpy as np
import skrf
from skrf.media import DefinedGammaZ0

DEFINITIONS = {
    "open": {"delay": 29.243e-12, "loss": 2.2e9, "terms": [49.43e-15, -310.13e-27, 23.17e-36, -0.16e-45]},
    "short": {"delay": 31.785e-12, "loss": 2.36e9, "terms": [2.077e-12, -108.54e-24, 2.171e-33, -0.01e-42]},
    "load": {"delay": 12e-12, "loss": 1.5e9, "z0": 49.2, "ohms": 50.8},
    "through": {"delay": 41e-12, "loss": 2.3e9},
}

frequency = skrf.Frequency(0.05, 6, 12, "GHz")
f = frequency.f
omega = 2 * np.pi * f
ideal = DefinedGammaZ0(frequency, z0=50, gamma=1j * omega / skrf.constants.c)


def offset(delay, loss, z0=50, **_):
    nepers = loss * delay / (2 * z0) * np.sqrt(f / 1e9)
    ohms = z0 + (1 - 1j) * loss / (2 * omega) * np.sqrt(f / 1e9)
    medium = DefinedGammaZ0(frequency, z0_port=50, z0=ohms, gamma=nepers + 1j * (omega * delay + nepers))
    return medium.line(1, "m")


def polynomial(name):
    return np.polynomial.polynomial.polyval(f, DEFINITIONS[name]["terms"])


ends = {
    "open": ideal.shunt_capacitor(polynomial("open")) ** ideal.open(),
    "short": ideal.inductor(polynomial("short")) ** ideal.short(),
    "load": ideal.resistor(DEFINITIONS["load"]["ohms"]) ** ideal.short(),
}
standards = {name: offset(**DEFINITIONS[name]) ** end for name, end in ends.items()}
box = ideal.resistor(7) ** ideal.shunt_capacitor(0.3e-12) ** ideal.line(250, "ps") ** ideal.attenuator(-2)
raw = {name: box**own for name, own in standards.items()}
unknown = ideal.load(0.6 * np.exp(-1j * f / 1e9))
calibration = skrf.calibration.OnePort(measured=list(raw.values()), ideals=list(standards.values()))


def pairs(values):
    return [[round(z.real, 12), round(z.imag, 12)] for z in values]


json.dump(
    {
        "source": f"scikit-rf {skrf.__version__}",
        "definitions": DEFINITIONS,
        "frequencies": list(f),
        "standards": {name: pairs(own.s[:, 0, 0]) for name, own in standards.items()},
        "through": pairs(offset(**DEFINITIONS["through"]).s[:, 1, 0]),
        "raw": {name: pairs(own.s[:, 0, 0]) for name, own in raw.items()},
        "unknown": pairs(unknown.s[:, 0, 0]),
        "corrected": pairs(calibration.apply_cal(unknown).s[:, 0, 0]),
    },
    sys.stdout,
)
