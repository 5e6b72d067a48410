"""Writing frames as a GIF or an MP4. Each writer yields how many frames it has taken."""

import errno
import subprocess
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from itertools import pairwise
from pathlib import Path

import pygame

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

    # Not imageio_ffmpeg's own writer, which never looks at how ffmpeg ended.
    width, height = frame(positions[0]).size
    command = [
        *(imageio_ffmpeg.get_ffmpeg_exe(), "-y", "-loglevel", "error", "-xerror"),
        *("-f", "rawvideo", "-pix_fmt", "bgra", "-s", f"{width}x{height}", "-r", str(fps), "-i", "-"),
        *("-vf", "pad=ceil(iw/2)*2:ceil(ih/2)*2"),  # players need even sides
        *("-vcodec", "libx264", "-pix_fmt", "yuv420p", "-preset", "veryfast", "-crf", "20"),
        *("-f", "mp4", str(path.absolute())),
    ]
    ffmpeg = subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE)
    assert ffmpeg.stdin
    try:
        with suppress(OSError):  # the pipe breaks when ffmpeg gives up, and what it says is the better error
            for count, position in enumerate(positions, 1):
                ffmpeg.stdin.write(pygame.image.tobytes(frame(position), "BGRA"))
                yield count
    except BaseException:
        ffmpeg.kill()
        raise
    finally:
        complaint = ffmpeg.communicate()[1].decode(errors="replace").strip()
    # Some versions complain of a full disk and still exit with 0.
    if ffmpeg.returncode or complaint:
        cause = complaint.splitlines()[0].rpartition(": ")[2] if complaint else "ffmpeg was stopped"
        raise OSError(errno.ENOSPC if "No space" in complaint else errno.EIO, cause)


WRITERS = {".gif": write_gif, ".mp4": write_mp4}
