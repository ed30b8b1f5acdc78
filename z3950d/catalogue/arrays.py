"""The type of the numpy arrays in which the catalogues hold their columns and scores."""

from typing import Any

import numpy.typing as npt

Array = npt.NDArray[Any]
