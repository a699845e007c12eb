#pragma once
struct Dashboard {
  Radio radio;
};
