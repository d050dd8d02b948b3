import numpy as np

def basket(paths):
    holdings, volatility = np.array([20., 25, 15, 30, 10]), np.array([0.2, 0.25, 0.3, 0.15, 0.35])
    strike, rate, correlation = 100, 0.03, 0.6 * np.eye(5) + 0.4
    mixing = np.linalg.cholesky(correlation).T * volatility
    shocks = np.random.default_rng(1).standard_normal((paths, 5)) @ mixing
    values = np.exp(shocks + (rate - volatility**2 / 2)) @ holdings
    price = np.exp(-rate) * np.maximum(values - strike, 0).mean()
    return price, np.quantile(values, [0.01, 0.5, 0.99])
