#pragma once
struct Radio;
Radio* tuner();
