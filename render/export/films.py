"""Writing frames as a GIF or an MP4. Each writer yields how many frames it has taken."""

from collections.abc import Callable, Generator, Sequence
from itertools import pairwise
from pathlib import Path

import pygame

from scenarios.errors import InputError

Frame = Callable[[float], pygame.Surface]
Writing = Generator[int, None, None]
PALETTE_SAMPLES = 6


def write_gif(path: Path, frame: Frame, positions: Sequence[float], fps: int) -> Writing:
    from PIL import Image

    def picture(position: float) -> Image.Image:
        surface = frame(position)
        return Image.frombytes("RGB", surface.size, pygame.image.tobytes(surface, "RGB"))

    # One palette and no dithering, so that what does not move stays the same, and takes no room.
    samples = [
        picture(positions[(len(positions) - 1) * n // (PALETTE_SAMPLES - 1)]) for n in range(PALETTE_SAMPLES)
    ]
    sheet = Image.new("RGB", (samples[0].width, samples[0].height * PALETTE_SAMPLES))
    for index, sample in enumerate(samples):
        sheet.paste(sample, (0, index * sample.height))
    palette = sheet.quantize(255, Image.Quantize.MAXCOVERAGE, kmeans=1)
    pictures = []
    for position in positions:
        pictures.append(picture(position).quantize(palette=palette, dither=Image.Dither.NONE))
        yield len(pictures)
    # A GIF counts in hundredths of a second. Rounding each frame's end keeps the whole length right.
    ends = [10 * round(100 * n / fps) for n in range(len(pictures) + 1)]
    durations = [end - start for start, end in pairwise(ends)]
    pictures[0].save(path, "GIF", save_all=True, append_images=pictures[1:], duration=durations, loop=0)


def write_mp4(path: Path, frame: Frame, positions: Sequence[float], fps: int) -> Writing:
    """Each frame goes straight to ffmpeg, so memory does not grow with the film."""
    import imageio_ffmpeg

    encoder = imageio_ffmpeg.write_frames(
        str(path),
        frame(positions[0]).size,
        pix_fmt_in="bgra",
        fps=fps,
        quality=None,
        macro_block_size=1,
        ffmpeg_log_level="error",
        # Players need even sides.
        output_params=["-vf", "pad=ceil(iw/2)*2:ceil(ih/2)*2", "-preset", "veryfast", "-crf", "20"],
    )
    try:
        encoder.send(None)
        for count, position in enumerate(positions, 1):
            encoder.send(pygame.image.tobytes(frame(position), "BGRA"))
            yield count
    finally:
        encoder.close()
    if not path.stat().st_size:
        raise InputError("ffmpeg wrote nothing. Check that there is room on the disk.")


WRITERS = {".gif": write_gif, ".mp4": write_mp4}
