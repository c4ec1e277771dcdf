format: 2
slug: my-question
topic: stress
title: 圓桿的拉應力
difficulty: 1
minutes: 5
idea: 應力是力除以截面積。

givens:
  d: {unit: mm, role: diameter, from: 10, to: 40, step: 1}
  F: {unit: kN, from: d^2 * 50 MPa, to: d^2 * 200 MPa, step: 0.5}

statement: >
  一圓桿的直徑 {{d=}}，承受拉力 {{F=}}。試求：

steps:
  A:
    title: 截面積
    is: pi * d^2 / 4
    unit: mm^2
  sigma:
    title: 拉應力
    why: 拉力均勻分布在截面上。
    is: F / A
    unit: MPa

parts:
  sigma: {marks: 10, ask: 桿內的拉應力。}
