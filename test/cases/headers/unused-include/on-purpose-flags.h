#pragma once
enum KitFlags { boxed };
