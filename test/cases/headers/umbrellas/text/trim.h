#pragma once
void trim(char*);
