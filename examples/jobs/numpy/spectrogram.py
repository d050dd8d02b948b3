import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

def spectrogram(signal):
    hann = np.sin(np.arange(1024) * (np.pi / 1024))**2
    frames = sliding_window_view(signal, 1024)[::256] * hann
    return 20 * np.log10(np.maximum(np.abs(np.fft.rfft(frames)), 1e-6))
