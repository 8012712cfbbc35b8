"""Fills a sink and closes it. A large file is written while the run goes on."""

from collections import deque
from collections.abc import Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import islice

from qgis.core import QgsFeature, QgsFeatureSink

from ....core.errors import InputError
from .failures import gdal_checked

_AT_ONCE = 2000  # features
_FAST = QgsFeatureSink.Flag.FastInsert


class Filling:
    """Nothing else may hold the `sink`, since letting go of it is what closes its file.

    `name` is that of the output, and `count` the number of features that it was given.
    """

    def __init__(self, name: str, sink: QgsFeatureSink) -> None:
        self._name, self._sink = name, sink
        self._writer = ThreadPoolExecutor(1)
        self._under_way: deque[tuple[Future[None], list[QgsFeature]]] = deque()
        self.count = 0

    def fill(self, features: Iterable[QgsFeature]) -> None:
        """In this thread."""
        try:
            for feature in features:
                self._require(self._sink.addFeature(feature, _FAST))
                self.count += 1
            self._flush()
        finally:
            self._close()

    def begin(self, features: Iterable[QgsFeature]) -> None:
        """For a file that nothing else has open. Call `finish` or `abandon` afterwards.

        QGIS lets go of Python's lock as it writes, and as it builds the file's spatial index.
        """
        waiting = iter(features)
        try:
            lot = list(islice(waiting, _AT_ONCE))
        except BaseException:
            self._close()
            raise
        if len(lot) < _AT_ONCE:
            self.fill(lot)
            return
        try:
            while lot:
                self.count += len(lot)
                self._under_way.append((self._writer.submit(self._add, lot), lot))
                while self._under_way and self._under_way[0][0].done():
                    self._see_one_through()
                lot = list(islice(waiting, _AT_ONCE))
            self._under_way.append((self._writer.submit(self._flush), []))
        finally:
            self._under_way.append((self._writer.submit(self._close), []))

    @property
    def is_under_way(self) -> bool:
        return bool(self._under_way)

    def finish(self) -> None:
        """Wait for the file to close, and raise whatever went wrong."""
        while self._under_way:
            self._see_one_through()

    def abandon(self) -> None:
        """Wait for the file to close, so that it can be removed."""
        for work, _ in list(self._under_way)[:-1]:
            work.cancel()
        self._writer.shutdown()
        self._under_way.clear()

    def _see_one_through(self) -> None:
        work, lot = self._under_way.popleft()
        work.result()
        lot.clear()  # the other thread would queue for Python's lock to free each feature

    def _add(self, lot: Sequence[QgsFeature]) -> None:
        self._require(self._sink.addFeatures(lot, _FAST))

    def _flush(self) -> None:
        self._require(self._sink.flushBuffer())

    def _close(self) -> None:
        with gdal_checked():
            del self._sink

    def _require(self, is_written: bool) -> None:
        if not is_written:
            raise InputError(
                "A feature could not be written to {name} ({reason}). Check that the disk has "
                "room, or choose another file or format, such as GeoPackage.",
                name=self._name,
                reason=self._sink.lastError(),
            )
