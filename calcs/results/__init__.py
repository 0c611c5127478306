"""An assessment as data: the result format, `vext-result/1`."""
